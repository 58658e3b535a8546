"""Hands the metadata in settings.ini to setuptools."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

settings = ConfigParser()
settings.read(Path(__file__).with_name("settings.ini"), encoding="utf-8")


def extra(name: str) -> list[str]:
    """The requirements of an extra, with those of the extras it names."""
    words = settings["extras"][name].split()
    return [r for word in words for r in (extra(word[1:-1]) if word.startswith("[") else [word])]


metadata = settings["metadata"]
setup(
    version=metadata["version"],
    description=metadata["description"],
    author=metadata["author"],
    license_expression=metadata["license"],
    keywords=metadata["keywords"].split(),
    packages=find_packages(include=["hodgeflow*"]),
    install_requires=settings["requirements"]["core"].split(),
    extras_require={name: extra(name) for name in settings["extras"]},
)
