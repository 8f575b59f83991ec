"""Headings, the fields that they fill, and the user's corrections."""

import pytest

from ioer.lists import FIELDS, ListedPerson, NoNameColumn, UnreadableList, read_list


def only(text: str, **options) -> ListedPerson:
    (person,) = read_list(text.encode(), **options).people
    return person


@pytest.mark.parametrize(
    ("headings", "woman"),
    [
        (
            "Family name;Given names;D.O.B.;Gender;Citizenship;Cabin No.;Company name;Muster station;NOK",
            "Female",
        ),
        ("lastName;first_name;dateOfBirth;SEX;nat;cabin#;employer;musterPoint;emergencyContact", "f"),
        (
            "Etternavn;Fornavn;Fødselsdato;Kjønn;Nasjonalitet;Lugar;Arbeidsgiver;Mønstringsstasjon;Pårørende",
            "K",
        ),
        ("Efternavn;Fornavn;Født;Køn;Nationalitet;Kahyt;Firma;Mønstringssted;Nærmeste pårørende", "Kvinde"),
        ("Efternamn;Förnamn;Födelsedatum;Kön;Medborgarskap;Hytt;Företag;Samlingsplats;Anhörig", "Kvinna"),
        (
            "Sukunimi;Etunimi;Syntymäaika;Sukupuoli;Kansalaisuus;Hytti;Yritys;Kokoontumisasema;Lähiomainen",
            "N",
        ),
        ("Name;Vorname;Geb.-Datum;Geschlecht;Nationalität;Kabine;Firma;Sammelplatz;Notfallkontakt", "w"),
        (
            "Achternaam;Voornaam;Geboortedatum;Geslacht;Nationaliteit;Hut;Bedrijf;Verzamelplaats;Noodcontact",
            "V",
        ),
        (
            "Nom;Prénom;Né(e) le;Sexe;Nationalité;Cabine;Société;Poste de rassemblement;Personne à prévenir",
            "F",
        ),
        ("Nazwisko;Imię;Data urodzenia;Płeć;Obywatelstwo;Kabina;Firma;Miejsce zbiórki;Osoba kontaktowa", "K"),
        ("Perekonnanimi;Eesnimi;Sünniaeg;Sugu;Kodakondsus;Kajut;Tööandja;Kogunemiskoht;Lähedane", "N"),
        ("Uzvārds;Vārds;Dzimšanas datums;Dzimums;Pilsonība;Kajīte;Uzņēmums;Pulcēšanās vieta;Tuvinieks", "S"),
        ("Pavardė;Vardas;Gimimo data;Lytis;Pilietybė;Kajutė;Įmonė;Susirinkimo vieta;Artimasis", "M"),
        ("Фамилия;Имя;Дата рождения;Пол;Гражданство;Каюта;Компания;Место сбора;Родственник", "Ж"),
        (
            "Etternavn / Surname;Name (first);8. Born;Sex (M/F);Country;Room;Employer;Lifeboat;Next-of-kin",
            "F",
        ),
    ],
)
def test_headings_in_each_language(headings, woman):
    person = only(f"{headings}\nLee;Ann;13.02.1980;{woman};GBR;101;Acme;B;Bo Lee")
    assert person == ListedPerson(None, "Ann Lee", "1980-02-13", "F", "GBR", "101", "Acme", "B", "Bo Lee")


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Surname;First name;Middle name\nLee;Ann;Mary", "Ann Mary Lee"),
        ("Achternaam;Tussenvoegsel;Voornaam\nBerg;van der;Jan", "Jan van der Berg"),
        ("Фамилия;Имя;Отчество\nПетров;Иван;Ильич", "Иван Ильич Петров"),
        ("Ф.И.О.;Каюта\nПетров Иван;1", "Петров Иван"),
        ("Imię i nazwisko;Kabina\nJan Kowalski;1", "Jan Kowalski"),
        ("Name;Surname\nWang;Wang", "Wang Wang"),
        ("Name;Surname\nAnn Lee;Lee", "Ann Lee"),
        ("Full name;Surname;First name\nDr Ann Lee;Lee;Ann", "Dr Ann Lee"),
        ("Full name;Surname;First name\n;Lee;Ann", "Ann Lee"),
        ("Surname;First name\nSukarno;-", "Sukarno"),
        ("Ship name;Passenger;Company name\nNordic Star;Ann Lee;Acme Marine", "Ann Lee"),
        ("No;Name;;Cabin\n;Surname;First name;\n1;Lee;Ann;101", "Ann Lee"),
        ("Navn;Lugar\nName;Cabin\nAnn Lee;101", "Ann Lee"),
    ],
)
def test_one_two_or_three_name_columns(text, name):
    assert only(text).name == name


@pytest.mark.parametrize(
    ("text", "ref"),
    [
        ("No.,Name\n1,Ann Lee", "1"),
        ("No.,Name,Passport no\n1,Ann Lee,X9", "X9"),
        ("#,Name,Passport,Employee no\n1,Ann Lee,X9,0042", "0042"),
        ("No.,Name,ID\n1,Ann Lee,", "1"),
        ("Booking ref,Name,Phone no\nB7,Ann Lee,555", None),
    ],
)
def test_the_best_id_is_the_ref(text, ref):
    assert only(text).ref == ref


def test_unknown_columns_are_kept_even_under_one_heading_or_none():
    person = only("Name,Diet,Diet,,Cabin\nAnn Lee,vegan,no nuts,late,1")
    assert person.other == {"Diet": "vegan", "Diet (column C)": "no nuts", "Column D": "late"}


@pytest.mark.parametrize(
    "text",
    [
        "Name,Phone,NOK name,NOK phone\nAnn Lee,1,Bo Lee,555",
        "Name,Phone,Next of kin,Phone\nAnn Lee,1,Bo Lee,555",
        "Name,Phone,Next of kin,,\nAnn Lee,1,Bo Lee,555,",
        ",,Next of kin,\nName,Phone,Name,Phone\nAnn Lee,1,Bo Lee,555",
        "Name,Phone,Emergency contact,\n,,Name,Phone\nAnn Lee,1,Bo Lee,555",
    ],
)
def test_next_of_kin_stays_out_of_the_other_columns(text):
    person = only(text)
    assert (person.name, person.next_of_kin, person.other) == ("Ann Lee", "Bo Lee, 555", {"Phone": "1"})


def test_warnings_do_not_quote_next_of_kin():
    found = read_list(b"Name,Next of kin\nAnn Lee,Bo Lee\n,Eva Berg")
    assert "Row 3" in found.warnings[0]
    assert "Eva" not in " ".join(found.warnings)


def test_a_letter_for_sex_that_depends_on_the_language_is_not_guessed():
    found = read_list(b"Name,Sex\nRuta Ek,M\nJonas Ek,V")
    assert [(person.sex, person.other) for person in found.people] == [
        (None, {"Sex": "M"}),
        (None, {"Sex": "V"}),
    ]
    assert "sex is not clear" in found.warnings[0]


def test_the_user_is_asked_for_a_name_column_that_cannot_be_told():
    text = "Wer,Wo,Geheim\nAnn Lee,101,x\nJan Berg,102,y"
    with pytest.raises(NoNameColumn) as refusal:
        read_list(text.encode())
    (table,) = refusal.value.tables
    assert (table.columns[0].heading, table.columns[0].samples) == ("Wer", ["Ann Lee", "Jan Berg"])
    found = read_list(text.encode(), mapping={table.key: {0: "name", 1: "cabin", 2: "ignore"}})
    assert found.people == [
        ListedPerson(name="Ann Lee", cabin="101"),
        ListedPerson(name="Jan Berg", cabin="102"),
    ]
    assert found.tables[0].people == 2


def test_a_correction_replaces_the_guess():
    text = "ID,Name,Card\n1,Ann Lee,C7"
    (table,) = read_list(text.encode()).tables
    assert all(column.field in FIELDS for column in table.columns)
    person = only(text, mapping={table.key: {2: "ref"}})
    assert (person.ref, person.other) == ("C7", {"ID": "1"})


@pytest.mark.parametrize("mapping", [{"1:1": {0: "shoe"}}, {"1:1": {9: "name"}}, {"7:7": {0: "name"}}])
def test_a_correction_that_does_not_fit_is_refused(mapping):
    with pytest.raises(UnreadableList, match="Choose the columns again"):
        read_list(b"Name\nAnn Lee", mapping=mapping)


@pytest.mark.parametrize("text", ["Surname,Given names,Cabin\n,Jan,1\n", "Given names,Cabin\nJan,1\n"])
def test_a_list_that_has_lost_its_surnames_says_so(text):
    found = read_list(text.encode())
    assert [person.name for person in found.people] == ["Jan"]
    assert "no surnames" in found.warnings[0]


def test_each_person_has_their_row_number():
    assert read_list(b"Crew list\nName,Cabin\nJan Berg,1\n\nEva Lund,2\n").rows == [3, 5]
