// The titles of a roster's columns, in the languages that course sites are most often set to.
import { range } from "../base/collections.ts";
import type { Listing } from "./course-sites/site.ts";
import { plainWords } from "./names.ts";

export const headerKey = (title: string) => plainWords(title).join(" ");

const list = (titles: string) => titles.split(", ").map(headerKey);

const NUMBER = list("id, student id, sid, id number, sis user id");
const LOGIN = list(
  "username, user name, netid, net id, login, sis login id, Anmeldename, Benutzername, nom d'utilisateur, nombre de usuario, nome utente, gebruikersnaam, nome de usuário",
);
const MAIL = list(
  "email, e-mail, email address, e-mail address, E-Mail-Adresse, adresse de courriel, courriel, dirección de correo, correo electrónico, indirizzo email, e-mailadres, endereço de email",
);
const OTHER_NUMBER = list(
  "student number, ID-Nummer, Matrikelnummer, numéro d'identification, numéro étudiant, número de ID, codice identificativo, matricola, studentnummer, número de identificação",
);

/** Each list has the likeliest first. */
export const HEADERS = {
  id: [...NUMBER, ...LOGIN, ...MAIL, ...OTHER_NUMBER],
  login: LOGIN,
  fullName: list(
    "name, full name, student name, student, Vollständiger Name, nom complet, nombre completo, nome completo, volledige naam, naam",
  ),
  firstName: list(
    "first name, firstname, given name, Vorname, prénom, nombre, nome, voornaam, imię, förnamn",
  ),
  lastName: list(
    "last name, lastname, surname, family name, Nachname, nom, nom de famille, apellido(s), apellidos, apellido, cognome, sobrenome, achternaam, nazwisko, efternamn",
  ),
  section: list("section, Abschnitt, sección, sezione, sectie, seção"),
};

export const columnsNamed = (keys: string[], names: string[]) =>
  names.map((name) => keys.indexOf(name)).filter((i) => i >= 0);

/** Columns of e-mail addresses, whatever they are called. */
export function mailColumns({ keys, rows }: Listing): number[] {
  const isMail = (cell: string) => /^[^\s@]+@[^\s@]+$/.test(cell);
  return range(keys.length).filter(
    (i) => rows.some((row) => row[i]) && rows.every((row) => !row[i] || isMail(row[i])),
  );
}
