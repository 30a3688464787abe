"""What every new account starts with: the published worked examples, and a sample house."""

from __future__ import annotations

from typing import TYPE_CHECKING

from django.utils.translation import gettext as _

from walls.calc.inputs.project import CODES, FORMAT
from walls.calc.results import Json

from . import buildings, concrete, masonry
from .house import house_data

if TYPE_CHECKING:
    from django.contrib.auth.models import User

    from walls.models import Project


def examples_data() -> Json:
    """In the project file's form, with names and descriptions in the active language."""
    return {
        "format": FORMAT,
        "name": _("Examples from the literature"),
        "annex": "MEST",
        "codes": list(CODES),
        "masonry": dict(masonry.masonry_types().values()),
        "members": [*masonry.members(), *concrete.members()],
        "buildings": buildings.buildings(),
    }


def create_examples(user: User) -> Project:
    return _created(user, examples_data())


def create_sample_house(user: User) -> Project:
    return _created(user, house_data())


def _created(user: User, data: Json) -> Project:
    # Imported here, so that the examples can be read without a database.
    from walls import services

    return services.import_project(user, services.read_project(data))
