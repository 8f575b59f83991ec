import json

from config.cli import main


def test_it_prints_the_people(tmp_path, capsys):
    path = tmp_path / "pob.csv"
    path.write_text(
        "ID;Navn;Fødselsdato;Kjønn\n0012345;Bjørn Åsen;23.04.1980;Mann\n;Ada Larsen;;\n", "cp1252"
    )
    assert main(["manifest", str(path)]) == 0
    fields = ("ref", "name", "born", "sex", "nationality")
    assert [
        [person[field] for field in fields] for person in json.loads(capsys.readouterr().out)["people"]
    ] == [
        ["0012345", "Bjørn Åsen", "1980-04-23", "M", None],
        [None, "Ada Larsen", None, None, None],
    ]


def test_a_file_that_cannot_be_read_gives_its_cause(tmp_path, capsys):
    (tmp_path / "scan.csv").write_bytes(b"%PDF-1.7 x")
    for name, cause in (("scan.csv", "PDF"), ("absent.csv", "No such file"), ("", "directory")):
        assert main(["manifest", str(tmp_path / name)]) == 1
        printed = capsys.readouterr()
        assert not printed.out
        assert cause in printed.err
