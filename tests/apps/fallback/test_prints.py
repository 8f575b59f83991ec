from apps.access_log.models import Access
from tests.callers import event


def test_each_print_is_an_export_and_a_reprint_adds_no_record(smc):
    volunteer = smc.guest("reception")
    rows = "".join(person[-10:] for person in smc.listed(["Ada Larsen", "Bruno Moreau"]))
    first = event("list.printed", rows=rows)
    volunteer.post(first, first, event("list.printed", rows=rows))
    exports = Access.objects.filter(way="export").values_list("account__name", "what")
    assert list(exports) == [("Sam reception", "Printed list")] * 2
    ((code, record),) = smc.records("print").items()
    assert record == {"rows": rows}
    line = smc.records("log")[first["id"]]["text"]
    assert line == f"Printed the list of 2 people, with print code {code[:6].upper()}"
