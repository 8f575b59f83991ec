import { describe, expect, test } from "vitest";
import { NameIndex, type Searchable } from "./index.ts";

const PEOPLE: Searchable[] = [
  { id: "jan", name: "Jan van der Berg", ref: "0012345", cabin: "B214", born: "1980-02-03" },
  { id: "jan2", name: "Jan van der Berg", ref: "678", cabin: "C-7", born: "1955-11-24" },
  { id: "bjorn", name: "Bjørn Håland", ref: "CRW-0042", cabin: "B214" },
  { id: "muller", name: "Müller, Dr. Käthe", ref: "XQZ", cabin: "Bridge" },
  { id: "bill", name: "William Ashdown O'Neill", born: "1980-07-19" },
  { id: "maria", name: "Maria Tessarolo" },
  { id: "ana", name: "Ana Quiroga Lombardo" },
  { id: "mrs", name: "Mrs Robin Featherby" },
  { id: "lukasz", name: "Łukasz Wierzba" },
  { id: "unknown", name: "Unknown male 31" },
  { id: "ru", name: "Наталья Жукова" },
  { id: "el", name: "Δημήτρης Μπουρνάζος" },
  { id: "ar", name: "يوسف الخطيب" },
  { id: "he", name: "מרים רוזנברג" },
  { id: "hi", name: "सुनील देशपांडे" },
  { id: "ko", name: "박서준" },
  { id: "ja", name: "ナカムラ ケンジ" },
];

function indexOf(people = PEOPLE): NameIndex {
  const index = new NameIndex();
  for (const person of people) index.set(person);
  return index;
}

const index = indexOf();
const ids = (query: string, from = index) => from.search(query).map(({ id }) => id);
const likely = (query: string, from = index) =>
  from.search(query).flatMap(({ id, match }) => (match === "likely" ? [id] : []));

describe("by name", () => {
  test.each([
    ["Bjorn Haland", "bjorn"],
    ["Bjoern Haaland", "bjorn"],
    ["kaethe mueller", "muller"],
    ["Kathe Muller", "muller"],
    ["wierzba lukasz", "lukasz"],
    ["lukazs wierzva", "lukasz"],
    ["Captain Bill ONeill", "bill"],
    ["william o neill", "bill"],
    ["mariatessarolo", "maria"],
    ["maria tessa rolo", "maria"],
    ["maria tessar", "maria"],
    ["mar1a tessarolo", "maria"],
  ])("%s is likely %s", (query, id) => expect(likely(query)).toEqual([id]));

  test.each([
    ["bj", "bjorn"],
    ["bjoe", "bjorn"],
    ["muel", "muller"],
    ["te", "maria"],
    ["ma te", "maria"],
    ["W. A. O'Neill", "bill"],
    ["lombardo a", "ana"],
    ["zhuk", "ru"],
    ["unknown 31", "unknown"],
  ])("%s puts %s first", (query, id) => expect(ids(query)[0]).toBe(id));

  test("every keystroke of a name keeps its person in view", () => {
    for (const name of ["Bjørn Håland", "van der Berg, Jan"]) {
      const id = name.startsWith("B") ? "bjorn" : "jan";
      for (let end = 2; end <= name.length; end++) expect(ids(name.slice(0, end)).slice(0, 3)).toContain(id);
    }
  });

  test.each(["berg jan", "vanderberg", "vanderb"])("%s offers both namesakes", (query) => {
    expect(ids(query).slice(0, 2)).toEqual(["jan", "jan2"]);
  });

  test.each(["", "  ", "j", "?!", "zzyzx qwop", "(((", "[a-", "1/*"])("%j finds nobody", (query) => {
    expect(ids(query)).toEqual([]);
  });

  test("keeps to the limit, even above the usual number of candidates", () => {
    const crowd = indexOf(Array.from({ length: 300 }, (_, i) => ({ id: `${i}`, name: "Kari Nordmann" })));
    expect(crowd.search("nordmann", 3)).toHaveLength(3);
    expect(crowd.search("nordmann", 300)).toHaveLength(300);
  });
});

describe("in another script", () => {
  test.each([
    ["Natalia Zhukova", "ru"],
    ["Dimitris Bournazos", "el"],
    ["Youssef Al Khatib", "ar"],
    ["Miriam Rosenberg", "he"],
    ["Sunil Deshpande", "hi"],
    ["Seojun Park", "ko"],
    ["Kenji Nakamura", "ja"],
  ])("%s finds the listed form, and the reverse", (latin, id) => {
    expect(ids(latin)[0]).toBe(id);
    const swapped = indexOf([...PEOPLE, { id, name: latin }]);
    expect(ids(PEOPLE.find((person) => person.id === id)?.name ?? "", swapped)[0]).toBe(id);
  });
});

describe("the wrong person is offered but never likely", () => {
  test.each([
    ["Piet van der Berg", "jan"],
    ["Lucia Quiroga Lombardo", "ana"],
    ["Mario Tessarolo", "maria"],
    ["Mr Robin Featherby", "mrs"],
    ["Tessarolo", "maria"],
    ["Bill O'Neill 4/5/1951", "bill"],
    ["Maria Tessarolo 0012345", "maria"],
    ["Featherby 0012345", "jan"],
  ])("%s", (query, id) => {
    expect(ids(query)).toContain(id);
    expect(likely(query)).toEqual([]);
  });

  test("unless a birth name confirms her", () => {
    const one = indexOf([{ id: "a", name: "Edda Sofie Thornquist (Ravndal)" }]);
    expect(likely("Edda Louise Thornquist", one)).toEqual([]);
    expect(likely("Edda Louise Thornquist (née Ravndal)", one)).toEqual(["a"]);
  });

  test("when two different names fit equally", () => {
    const two = indexOf([
      { id: "a", name: "Alexander Thornquist" },
      { id: "b", name: "Alexandra Thornquist" },
    ]);
    expect(ids("alex thornquist", two)).toHaveLength(2);
    expect(likely("alex thornquist", two)).toEqual([]);
  });
});

describe("by id, cabin and date of birth", () => {
  test.each([
    ["0012345", "jan"],
    ["12345", "jan"],
    ["id 678", "jan2"],
    ["crw-0042", "bjorn"],
    ["CRW 42", "bjorn"],
    ["berg c7", "jan2"],
    ["cabin B 214 haland", "bjorn"],
    ["jan berg 24.11.55", "jan2"],
  ])("%s is likely %s", (query, id) => expect(likely(query)).toEqual([id]));

  test.each([
    ...["1980-02-03", "3/2/1980", "03.02.80", "2/3/1980", "3 2 1980", "03021980", "19800203", "030280"],
    ...["3 Feb 1980", "3rd February 1980", "Feb 3, 1980", "03FEB80", "3/2", "3 feb", "03.02.19", "berg 1980"],
  ])("%s finds the date of birth", (query) => expect(ids(query)[0]).toBe("jan"));

  test("a cabin offers everyone in it, and proves nobody", () => {
    expect(ids("b214")).toEqual(["jan", "bjorn"]);
    expect(ids("214")).toEqual(["jan", "bjorn"]);
    expect(likely("b214")).toEqual([]);
    expect(likely("c7")).toEqual([]);
  });

  test.each([
    ["0012", "jan"],
    ["xqz", "muller"],
    ["bridge", "muller"],
  ])("%s offers %s", (query, id) => expect(ids(query)[0]).toBe(id));
});

describe("changes", () => {
  test("a new name or cabin replaces the old one", () => {
    const changed = indexOf();
    changed.set({ id: "maria", name: "Maria Okonedo", cabin: "D1" });
    changed.set({ id: "maria", name: "Maria Okonedo", cabin: "E9" });
    expect(ids("tessarolo", changed)).not.toContain("maria");
    expect(ids("okonedo", changed)).toEqual(["maria"]);
    expect(ids("d1", changed)).toEqual([]);
    expect(ids("e9", changed)).toEqual(["maria"]);
  });

  test("deleting one namesake leaves the other, and nothing passes to the next person added", () => {
    const changed = indexOf();
    changed.delete("jan");
    changed.delete("nobody");
    changed.set({ id: "new", name: "Oona Pitkanen" });
    expect(ids("vanderberg", changed)).toEqual(["jan2"]);
    expect(ids("0012345", changed)).toEqual([]);
  });
});
