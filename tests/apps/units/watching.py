def alerts(caller, purpose):
    return [each for each in caller.records("alert").values() if each["purpose"] == purpose]


def open_prompts(caller):
    return {each["prompt"] for each in caller.records("prompt").values() if each["state"] == "open"}
