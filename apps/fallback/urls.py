from django.urls import path

from apps.fallback.views import ParcelKeyView, ParcelsView

urlpatterns = [path("me/parcel-key/", ParcelKeyView.as_view()), path("parcels/", ParcelsView.as_view())]
