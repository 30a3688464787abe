"""The pages that a visitor can open."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LoginView
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from config.errors import error_response
from office import accounts
from office.forms import NewAccountForm, NewPasswordForm, SignInForm
from office.models import AccessLink, Office
from walls.examples import create_examples, create_sample_house


class SignIn(LoginView):
    template_name = "office/sign_in.html"
    form_class = SignInForm
    http_method_names = ["get", "head", "post"]

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(
            office=Office.current(), set_up=accounts.has_administrator(), **kwargs
        )


@login_not_required
@never_cache
@require_http_methods(["GET", "POST"])
def use_link(request: HttpRequest, token: str) -> HttpResponse:
    link = AccessLink.objects.with_token(token).first()
    if link is None:
        return _spent(request)
    data = request.POST if request.method == "POST" else None
    form = NewPasswordForm(link.user, data) if link.user else NewAccountForm(data)
    if not form.is_valid():
        return render(request, "office/link.html", {"link": link, "form": form})
    user = form.save(commit=False)
    if not accounts.redeem(link, user):
        return _spent(request)
    if not link.user:
        create_sample_house(user)
        create_examples(user)
    login(request, user, backend="django.contrib.auth.backends.ModelBackend")
    messages.success(
        request, _("The password has been changed.") if link.user else _("Your account is ready.")
    )
    return redirect(settings.LOGIN_REDIRECT_URL)


def _spent(request: HttpRequest) -> HttpResponse:
    text = _(
        "The link has been used, has expired, or was not copied whole. Ask the administrator for a new one."
    )
    return error_response(request, 404, _("This link does not work"), text)


@login_not_required
@never_cache
@require_safe
def health(request: HttpRequest) -> HttpResponse:
    try:
        Office.objects.exists()
    except DatabaseError:
        return HttpResponse("database unavailable\n", status=503, content_type="text/plain")
    return HttpResponse("ok\n", content_type="text/plain")
