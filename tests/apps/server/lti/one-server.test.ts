// The cases that share one server on SQLite.
import "./launch.cases.ts";
import "./registration.cases.ts";
import "./grade-return.cases.ts";
import "./products.cases.ts";
