from rest_framework.serializers import IntegerField, RegexField

from apps.api.fields import choice, optional_text, text
from apps.log.registry import EventType, register, register_folds, register_records
from ioer.attachments import files
from ioer.roles import CONTRIBUTORS

register(
    EventType(
        name=files.ADDED,
        data={
            "name": text(255),
            "size": IntegerField(min_value=1, help_text=f"In bytes, up to {files.MAX_BYTES:,}."),
            "sha256": RegexField(
                r"^[0-9a-f]{64}$", error_messages={"invalid": "Must be 64 hexadecimal digits, in lower case."}
            ),
            "media_type": optional_text(255),
            "caption": optional_text(1000),
            "restricted_to": choice(files.RESTRICTIONS, required=False),
        },
        roles=CONTRIBUTORS,
        subject="attachment:{id}",
        line=files.line,
        audience=files.readers,
        outline=lambda event, _: "Attached a file",
        check=lambda event, _: files.check_size(event),
    ),
    EventType(
        name=files.RECEIVED,
        data=None,
        roles=CONTRIBUTORS,
        subject="attachment:{attachment}",
        line=None,
        permanent=True,
    ),
)
register_folds(attachment=files.fold_attachment)
register_records(attachment=files.Attachment)
