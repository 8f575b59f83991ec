from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class LogConfig(AppConfig):
    name = "apps.log"

    def ready(self) -> None:
        autodiscover_modules("events")
