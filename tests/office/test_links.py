from datetime import timedelta

import pytest
from django.contrib.auth import get_user
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.test import Client
from django.utils import timezone

from office import accounts
from office.models import AccessLink
from tests.support.accounts import PASSWORD

pytestmark = pytest.mark.django_db
NEW_PASSWORD = {"new_password1": "serklaž-i-uzengije", "new_password2": "serklaž-i-uzengije"}


def account(username, **changes):
    return {"username": username, "password1": PASSWORD, "password2": PASSWORD, **changes}


def test_the_first_link_creates_an_administrator_and_ends_the_links_of_earlier_starts(client):
    earlier, link = accounts.first_administrator_link(), accounts.first_administrator_link()

    assert client.post(link, account("vesna")).url == "/"

    user = get_user(client)
    assert (user.username, user.is_staff, user.is_superuser) == ("vesna", True, True)
    assert Client().post(link, account("drugi")).status_code == 404
    assert Client().post(earlier, account("treci")).status_code == 404
    assert accounts.first_administrator_link() is None


def test_an_invitation_makes_an_engineer_with_the_examples_whatever_the_form_says(client):
    client.post(AccessLink(invitee="Marko").issue(), account("marko", is_superuser="on", is_staff="on"))

    user = User.objects.get()
    assert (user.is_staff, user.is_superuser) == (False, False)
    house, examples = user.projects.order_by("pk")
    assert (house.buildings.get().verdict, examples.members.exists()) == ("ok", True)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"username": "ANA"}, "To korisničko ime je zauzeto."),
        ({"username": "marko m"}, "smije sadržati samo slova"),
        ({"password2": "nešto drugo"}, "nijesu iste"),
        ({"password1": "kratka", "password2": "kratka"}, "najmanje 8 znakova"),
    ],
)
def test_a_refused_form_keeps_the_link_and_what_was_typed(client, owner, changes, message):
    link = AccessLink(invitee="Marko").issue()

    page = client.post(link, account("marko", first_name="Đorđe") | changes).text

    assert message in page
    assert 'value="Đorđe"' in page
    assert client.post(link, account("marko")).status_code == 302


def test_an_expired_link_says_so(client):
    link = AccessLink(invitee="Marko").issue()
    AccessLink.objects.update(expires=timezone.now() - timedelta(seconds=1))

    response = client.post(link, account("marko"))

    assert response.status_code == 404
    assert "istekao je" in response.text
    assert not User.objects.exists()


def test_a_link_spent_while_the_form_was_checked_creates_nobody():
    link = AccessLink(invitee="Marko")
    link.issue()

    assert accounts.redeem(link, User(username="prvi"))
    assert not accounts.redeem(link, User(username="drugi"))
    assert [user.username for user in User.objects.all()] == ["prvi"]


def test_the_database_does_not_hold_the_token():
    token = AccessLink(invitee="Marko").issue().split("/")[2]

    assert token not in str(list(AccessLink.objects.values()))


def test_a_reset_sets_the_password_and_ends_other_sessions_and_older_links(client, owner, owner_client):
    older, link = accounts.reset_link(owner), accounts.reset_link(owner)

    assert client.get(older).status_code == 404
    client.post(link, NEW_PASSWORD)

    assert get_user(client).check_password(NEW_PASSWORD["new_password1"])
    assert owner_client.get("/account/").status_code == 302


def test_a_reset_lifts_a_lockout(client, owner):
    for _ in range(5):
        client.post("/sign-in/", {"username": "ana", "password": "pogrešna"})

    client.post(accounts.reset_link(owner), NEW_PASSWORD)

    response = Client().post("/sign-in/", {"username": "ana", "password": NEW_PASSWORD["new_password1"]})
    assert response.status_code == 302


def test_the_command_lets_a_locked_out_administrator_back_in(client, administrator, capsys, settings):
    settings.PUBLIC_URL = "https://zidar.example"

    call_command("invite", "admin", reset=True)

    client.post(capsys.readouterr().out.strip().removeprefix("https://zidar.example"), NEW_PASSWORD)
    assert get_user(client) == administrator
    with pytest.raises(CommandError, match=r"No active account is named 'amdin'\. There are: admin"):
        call_command("invite", "amdin", reset=True)
