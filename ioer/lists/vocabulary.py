"""The words that lists are made of.

English, Norwegian, Danish, Swedish, Finnish, German, Dutch, French, Polish, Estonian, Latvian,
Lithuanian and Russian, roughly in that order. Case, accents and spacing do not matter.
"""

from ioer.lists.sheets import words


def phrases(text: str) -> frozenset[str]:
    return frozenset("".join(words(phrase)) for phrase in text.split(","))


HEADINGS = {
    "name": phrases("""name, names, full name, complete name, navn, fullt navn, fulde navn, namn,
        fullständigt namn, nimi, koko nimi, vollständiger Name, naam, volledige naam, nom, noms, nom complet,
        täisnimi, ФИО, полное имя, for- og etternavn, for- og efternavn, för- och efternamn, etu- ja sukunimi,
        Vor- und Nachname, Vor- und Zuname, voor- en achternaam, ees- ja perekonnanimi, ees- ja perenimi,
        passenger name, pax name, crew name, guest name, employee name, passasjernavn, passagernavn,
        Passagiername, passagiersnaam"""),
    "surname": phrases("""surname, surnames, family name, last name, last, name last, lname, etternavn,
        efternavn, efternamn, sukunimi, Nachname, Familienname, Zuname, achternaam, familienaam,
        nom de famille, nazwisko, perekonnanimi, perenimi, uzvārds, pavardė, фамилия"""),
    "given_names": phrases("""given name, given names, given, first name, first names, first, name first,
        fname, forename, forenames, christian name, fornavn, fornavne, förnamn, etunimi, etunimet, Vorname,
        Vornamen, voornaam, voornamen, prénom, prénoms, imię, imiona, eesnimed, vārds, vardas, имя,
        eesnimi"""),
    "middle_names": phrases("""middle name, middle names, middle, middle initial, other names, patronymic,
        mellomnavn, mellemnavn, mellannamn, zweiter Vorname, deuxième prénom, drugie imię, отчество"""),
    "particle": phrases("tussenvoegsel, tussenvoegsels, voorvoegsel, voorvoegsels"),
    "initials": phrases("initials, initial, initialer, voorletters"),
    "born": phrases("""date of birth, birth date, birthday, born, DOB, date and place of birth, birth,
        place and date of birth, fødselsdato, født, fødselsdag, födelsedatum, född, födelsedag, syntymäaika,
        syntymäpäivä, Geburtsdatum, Geb Datum, geb, geboren, Geburtstag, geboortedatum, date de naissance,
        né le, née le, naissance, data urodzenia, data ur, sünniaeg, sünnikuupäev, dzimšanas datums,
        gimimo data, дата рождения"""),
    "sex": phrases("""sex, gender, M/F, kjønn, køn, kön, sukupuoli, Geschlecht, geslacht, sexe, płeć, sugu,
        dzimums, lytis, пол"""),
    "nationality": phrases("""nationality, citizenship, nat, nasjonalitet, statsborgerskap, nationalitet,
        statsborgerskab, medborgarskap, kansalaisuus, kansallisuus, Nationalität, Nationalitaet,
        Staatsangehörigkeit, Staatsangehoerigkeit, nationaliteit, nationalité, obywatelstwo, narodowość,
        kodakondsus, pilsonība, valstspiederība, pilietybė, гражданство, country of citizenship,
        country of nationality"""),
    "country": phrases("""country, nation, land, maa, pays, kraj, riik, rahvus, valsts, tautība, šalis,
        tautybė, страна, национальность"""),
    "cabin": phrases("""cabin, stateroom, room, lugar, lugarnr, lugarnummer, kahyt, kahytsnummer, hytt,
        hyttnr, hyttnummer, hytti, Kabine, Kabinennummer, Kabinennr, Kammer, hut, hutnummer, kajuit, cabine,
        kabina, kabiny, kajuta, kajut, kajīte, kajutė, каюта, каюты"""),
    "berth": phrases("berth, bunk, bed, køye, Koje"),
    "employer": phrases("""employer, company, organisation, organization, employing company, arbeidsgiver,
        firma, selskap, arbejdsgiver, virksomhed, arbetsgivare, företag, työnantaja, yritys, Arbeitgeber,
        Unternehmen, werkgever, bedrijf, employeur, société, entreprise, pracodawca, tööandja, ettevõte,
        darba devējs, uzņēmums, darbdavys, įmonė, работодатель, компания, организация"""),
    "muster_station": phrases("""muster station, muster, muster point, muster area, assembly station,
        mønstringsstasjon, mønstringssted, mønstringsstation, samlingssted, mönstringsstation,
        samlingsstation, samlingsplats, kokoontumisasema, kokoontumispaikka, Musterstation, Sammelplatz,
        Sammelstation, verzamelplaats, verzamelpunt, poste de rassemblement, point de rassemblement,
        miejsce zbiórki, kogunemiskoht, pulcēšanās vieta, susirinkimo vieta, место сбора"""),
    "lifeboat": phrases("""lifeboat, lifeboat station, livbåt, livbåtstasjon, redningsbåd, pelastusvene,
        Rettungsboot, reddingsboot, szalupa, шлюпка"""),
    "id": phrases("""id, ref, reference, identifier, uid, badge, vantage, vantage card, ansattnr,
        ansattnummer, medarbejdernummer, anställningsnummer, tunnus, tunniste, Personalnummer, Personalnr,
        personeelsnummer, matricule, identifiant, identyfikator, табельный"""),
    "document": phrases("""passport, TD number, document number, document no, doc no, id document number,
        number of identity document, identity document number, travel document number, passnummer, passnr,
        pasnummer, passin numero, Reisepass, Ausweisnummer, paspoort, paspoortnummer, passeport, paszport,
        paszportu, passi number, pases, paso, паспорт, паспорта"""),
    "number": phrases("no, nr, num, number, nummer, numero, nro, n, s/n, lfd, lp, jrk, eil, номер, п/п, p k"),
    "relationship": phrases("""relationship, relation, relasjon, slektskap, suhde, Verwandtschaft, Beziehung,
        relatie, lien de parenté, pokrewieństwo, sugulus, radniecība, giminystė, родство"""),
    "contact": phrases("""phone, telephone, tel, mobile, contact, address, email, e-mail, telefon, tlf, mobil,
        adresse, adress, puhelin, osoite, telefoon, adres, aadress, tālrunis, telefonas, телефон, адрес"""),
    "occupation": phrases("""rank, rating, job title, job, role, position, occupation, department, age,
        stilling, rolle, alder, befattning, tehtävä, Dienstgrad, rang, Funktion, functie, fonction,
        stanowisko, amet, amats, pareigos, должность"""),
    "other": phrases("""ship, vessel, installation, voyage, port, flag, IMO, call sign, master, agent,
        booking, ticket, seat, place of birth, country of birth, expiry, issuing, type, title, remarks,
        comments, notes, status, group, skip, skib, fartøy, fartyg, Schiff, schip, navire, statku, судна"""),
}

# One person. Alone as a heading it may stand over names, and beside "no." it means an id.
PERSON = phrases("""passenger, pax, crew, crew member, member, guest, person, employee, staff, personnel,
    traveller, traveler, seafarer, occupant, POB, passasjer, ansatt, passager, passagerare, matkustaja,
    matkustajan, Passagier, Mitarbeiter, Gast, pasażer, pasażera, reisija, pasažieris, keleivis, keleivio,
    пассажир, пассажира""")
FILLER = phrases("""of, the, and, or, s, e, full, legal, code, unique, required, optional, assigned, og, och,
    ja, und, des, en, van, et, de, du, i, un, ir, и""")

# Found anywhere in a heading, so each is the stem of its compounds.
NEXT_OF_KIN_STEMS = phrases("""next of kin, emergency, contact person, contact name, relative, spouse,
    guardian, pårørende, nødkontakt, kontaktperson, anhörig, närstående, omainen, omaisen, hätäyhte,
    yhteyshenkilö, Angehörige, Angehoerige, Notfall, noodcontact, noodgeval, contactpersoon, naaste, urgence,
    à prévenir, proche, kontakt alarmowy, osoba kontaktowa, osoba do kontaktu, osoby do kontaktu, najbliższ,
    krewn, lähedane, lähedase, kontaktisik, hädaabi, tuvinie, radinie, kontaktpersona, artimas, artimasis,
    artimieji, artimojo, kontaktinis asmuo, родствен, экстренн, контактное лицо""")
NEXT_OF_KIN_WORDS = phrases("NOK, kin, ICE, omaiset")
# "Emergency duty" is about the person, not their family.
EMERGENCY_POSTS = phrases("duty, duties, role, station, team, function, muster, Rolle, Notfallrolle")

# Many people, or a part of the ship: a line of these alone is a title.
GROUPS = phrases("""crew, passengers, pax, guests, staff, personnel, people, persons, visitors, contractors,
    supernumeraries, officers, ratings, POB, list, manifest, roster, names, department, deck, engine,
    males, females, adults, children, infants,
    catering, lifeboat, muster, shift, mannskap, besetning, passasjerer, personer, besætning, passagerer,
    besättning, passagerare, miehistö, matkustajat, Besatzung, Mannschaft, Passagiere, Gäste, Personen,
    bemanning, passagiers, équipage, passagers, personnes, załoga, załogi, pasażerowie, pasażerów, osób,
    meeskond, reisijad, apkalpe, pasažieri, įgula, keleiviai, экипаж, экипажа, пассажиры, пассажиров,
    человек, список, liste, lista, mannskapsliste, passasjerliste, passagerliste, besætningsliste,
    passagerarlista, besättningslista, matkustajaluettelo, Passagierliste, Besatzungsliste, Crewliste,
    crewlist, passagierslijst, bemanningslijst""")
GROUP_QUALIFIERS = phrases("""passenger, guest, members, FAL, IMO, on, board, onboard, of, the, and, details,
    station, room, day, night, hotel, marine, project, first, second, third, class, other, ship, vessel, all,
    om, bord, ombord, an, des, de, end, in, transit, souls, male, female""")
TOTALS = phrases("""total, totals, subtotal, sum, count, number, headcount, totalt, antall, i alt, antal,
    summa, yhteensä, gesamt, Summe, insgesamt, Anzahl, Gesamtzahl, totaal, aantal, razem, suma, ogółem,
    łącznie, kokku, kopā, viso, итого, всего""")
TOTAL_QUALIFIERS = phrases("grand, sub, no, iš, rows, records, listed")

# Sheets of people who may not be on board.
ABSENT = phrases("""cancelled, canceled, no show, no shows, disembarked, signed off, offsigners, ashore,
    old, previous, archive, example, sample""")
VACANT = phrases("""vacant, empty, spare, not used, unoccupied, none, null, n/a, NaN, ledig, vapaa,
    leeg, wolne, vaba, свободно""")
UNNAMED = phrases("TBA, TBC, TBD, TBN, unknown, NN, ukjent, ukendt, okänd, unbekannt, onbekend, inconnu")
