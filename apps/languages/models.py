from django.db import models


class Language(models.Model):
    tag = models.CharField(max_length=20, primary_key=True)
    name = models.CharField(max_length=50)
    # A digest, by which a device knows that its copy is old.
    version = models.CharField(max_length=16)
    texts = models.JSONField()
