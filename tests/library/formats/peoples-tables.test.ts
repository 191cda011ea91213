// biome-ignore-all format: one case a line reads best.
import { describe, expect, it } from "vitest";
import { type ReadOptions, toProblem } from "../../../web/library/formats/index.ts";
import { nounsOf } from "../../../web/library/formats/table/describe.ts";
import type { TableReading } from "../../../web/library/formats/table/reading.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { codesOf, edgesOf, read, refusalOf } from "./support.ts";
import { workbook } from "./workbooks.ts";

const solved = async (input: string | Uint8Array, options?: ReadOptions) => solve(toProblem(await read(input, options)).document);
const pairsOf = (names: string[], items: string[], cells: (number | null)[][]) =>
  names.flatMap((name, r) => items.flatMap((item, c) => (cells[r][c] === null ? [] : [[name, item, cells[r][c]]])));
const JOBS = ["Cut", "Sew", "Pack"];
const COSTS = pairsOf(["Ida", "Max"], JOBS, [[6, 3, 8], [4, 9, 5]]);

it.each([["Who,Task", "person,task"], ["What,Who?", "name,person"], ["From,To", "name,partner"]])("counts no heading that is not a noun: %s", (headings, nouns) => {
  expect(nounsOf({ sides: headings.split(","), layout: "edge-list" } as TableReading)).toEqual(nouns.split(","));
});

describe("what surrounds a table of costs", () => {
  it.each([
    ["an ID", "ID,Name,Cut,Sew,Pack\n17,Ida,6,3,8\n4,Max,4,9,5"],
    ["an ID after the name", "Name,Student No.,Cut,Sew,Pack\nIda,20417,6,3,8\nMax,20004,4,9,5"],
    ["an ID with letters", "StaffID,Name,Cut,Sew,Pack\nS17,Ida,6,3,8\nS04,Max,4,9,5"],
    ["an ID at the end", "Name,Cut,Sew,Pack,ID\nIda,6,3,8,17\nMax,4,9,5,4"],
    ["a number sign", "#,Name,Cut,Sew,Pack\n1,Ida,6,3,8\n2,Max,4,9,5"],
    ["names at the end", "Cut,Sew,Pack,\n6,3,8,Ida\n4,9,5,Max"],
    ["no units", ",Name,Cut,Sew,Pack\n-,,-,-,-\n0,Ida,6,3,8\n1,Max,4,9,5"],
    ["an ID of another name", "Roll,Name,Cut,Sew,Pack\n17,Ida,6,3,8\n4,Max,4,9,5"],
    ["an ID that only its digits give away", "Name,Badge,Cut,Sew,Pack\nIda,100234,6,3,8\nMax,100871,4,9,5"],
    ["an ID in one word", "Name;Personalnummer;Cut;Sew;Pack\nIda;17;6;3;8\nMax;4;4;9;5"],
    ["an age and a grade average", "Name,Age,GPA,Cut,Sew,Pack\nIda,21,3.5,6,3,8\nMax,24,3.1,4,9,5"],
    ["totals with a noun", "Name,Cut,Sew,Pack,Total cost\nIda,6,3,8,17\nMax,4,9,5,18\nTotal hours,10,12,13,35"],
    ["R's print", "> costs\n    Cut Sew Pack\nIda   6   3    8\nMax   4   9    5"],
    ["the name of pandas' index", ",cost,cost,cost\ntask,Cut,Sew,Pack\nworker,,,\nIda,6,3,8\nMax,4,9,5"],
    ["a row of IDs", "Name,Cut,Sew,Pack\nID,101,102,103\nIda,6,3,8\nMax,4,9,5"],
    ["a missing ID", "ID,Name,Cut,Sew,Pack\n,Ida,6,3,8\n4,Max,4,9,5"],
    ["pandas' index", ",Worker,Cut,Sew,Pack\n0,Ida,6,3,8\n1,Max,4,9,5"],
    ["two indexes", ",Unnamed: 0,Worker,Cut,Sew,Pack\n0,5,Ida,6,3,8\n1,9,Max,4,9,5"],
    ["R's index", '"","Worker","Cut","Sew","Pack"\n"1","Ida",6,3,8\n"2","Max",4,9,5'],
    ["a printed data frame", "  Worker  Cut  Sew  Pack\n0    Ida    6    3     8\n1    Max    4    9     5"],
    ["an address", "Name,Contact,Cut,Sew,Pack\nIda,ida@example.org,6,3,8\nMax,max@example.org,4,9,5"],
    ["a time and an address first", "Zeitstempel;E-Mail;Wer;Cut;Sew;Pack\n01.02.2025 09:00;i@example.org;Ida;6;3;8\n01.02.2025 09:05;m@example.org;Max;4;9;5"],
    ["a team", "Name,Team,Cut,Sew,Pack\nIda,Red,6,3,8\nMax,Red,4,9,5"],
    ["remarks", "Name,Cut,Sew,Pack,Comments\nIda,6,3,8,\nMax,4,9,5,only mornings"],
    ["no remarks", "Name,Cut,Sew,Pack,Comments\nIda,6,3,8,\nMax,4,9,5,"],
    ["units", "Worker,Cut,Sew,Pack\n,min,min,min\nIda,6,3,8\nMax,4,9,5"],
    ["named units", "Worker,Cut,Sew,Pack\nUnit,m,stitches,boxes\nIda,6,3,8\nMax,4,9,5"],
    ["a column of units", "Worker,Unit,Cut,Sew,Pack\nIda,h,6,3,8\nMax,h,4,9,5"],
    ["titles and a note", "Rota,,,,\nWeek 12,,,,\n,,,,\nID,Name,Cut,Sew,Pack\n1,Ida,6,3,8\n2,Max,4,9,5\n,,,,\nSource: last year's times,,,,"],
    ["a heading over the columns", ",Tasks,,\nWorker,Cut,Sew,Pack\nIda,6,3,8\nMax,4,9,5"],
    ["totals", "ID,Name,Cut,Sew,Pack,Total\n1,Ida,6,3,8,17\n2,Max,4,9,5,18\n,Total,10,12,13,35"],
    ["percentages", "Name,Cut,Sew,Pack\nIda,600%,300%,800 %\nMax,400%,900%,500%"],
  ])("%s", async (_, text) => {
    const { graph } = await read(text);
    expect([graph.edges, graph.nodes?.length]).toEqual([COSTS, 5]);
  });

  it("takes no task or person for an ID or a margin", async () => {
    expect(await edgesOf("Name,Email,Phone,Index,Max\nIda,6,3,8,1\nEva,4,9,5,2")).toHaveLength(8);
    expect((await read(",Supply,Hub,Demand\nSupply,0,2,0\nHub,2,0,3\nDemand,0,3,0")).format).toBe("adjacency-matrix");
  });
  it("asks whether numbered rows are edges, and then takes the numbers for names", async () => {
    const text = "Worker,Cut,Sew,Pack\n101,6,3,8\n105,4,9,5";
    expect((await refusalOf(text)).reason).toBe("ambiguous-table");
    expect((await edgesOf(text, { format: "cost-table" }))![0]).toEqual([101, "Cut", 6]);
  });
  it.each(["Name,Mon,Tue\nIda,x,\nMax,X,x", "Rota\nTimestamp,Name,Mon,Tue,Notes\n2025-03-04,Ida,Yes,No,\n2025-03-04,Max,yes,Yes,late", "Name;Mon;Tue\nIda;TRUE;FALSE\nMax;✓;✓"])("reads the ticks in %j", async (text) => {
    expect(await edgesOf(text)).toEqual([["Ida", "Mon", 1], ["Max", "Mon", 1], ["Max", "Tue", 1]]);
  });
  it("leaves ticks after two names to describe a pair", async () => {
    expect(await edgesOf("mentor,mentee,met,keen\nIda,Max,yes,no\nEva,Ole,no,yes", { header: true })).toEqual([["Ida", "Max"], ["Eva", "Ole"]]);
  });
  it("skips a title and units around the header of a list", async () => {
    expect(await edgesOf("Fits,,\nmentor,mentee,fit\n,,%\nIda,Max,70\nMax,Eva,90")).toEqual([["Ida", "Max", 70], ["Max", "Eva", 90]]);
  });
  it("joins a first and a last name", async () => {
    expect((await edgesOf("First name,Last name,Cut,Sew,Pack\nIda,Berg,6,3,8\nIda,Holm,4,9,5"))![3]).toEqual(["Ida Holm", "Cut", 4]);
  });
  it("joins them in a list of pairs too", async () => {
    expect(await edgesOf("First name,Last name,Job,Score\nIda,Berg,Cut,3\nIda,Holm,Cut,4")).toEqual([["Ida Berg", "Cut", 3], ["Ida Holm", "Cut", 4]]);
  });
  it("names rows by their IDs or addresses if it has nothing better", async () => {
    expect((await edgesOf("ID,Cut,Sew,Pack\n17,6,3,8\n4,4,9,5"))![3]).toEqual([4, "Cut", 4]);
    expect((await edgesOf("Timestamp,Email,Cut,Sew,Pack\n2025-02-01 09:00,i@example.org,6,3,8\n2025-02-01 09:05,m@example.org,4,9,5"))![0]).toEqual(["i@example.org", "Cut", 6]);
  });
  it("takes numbers for the names of columns where they must be", async () => {
    expect(await edgesOf("0,1,2,3\n6,3,8,2\n4,9,5,7")).toHaveLength(8);
    expect(await edgesOf("0,1,2,3\n6,3,8,2\n4,9,5,7", { header: false, format: "cost-table" })).toHaveLength(12);
    expect(codesOf(await read("0,1,2\n6,3,8\n4,9,5\n1,2,7"))).toEqual(["table-shape"]);
    expect(await edgesOf("0,1,2\n6,3,8\n4,9,5\n1,2,7", { format: "cost-table" })).toHaveLength(9);
    expect((await edgesOf("ID,Name,101,205,317\n1,Ida,6,3,8\n2,Max,4,9,5"))![0]).toEqual(["Ida", 101, 6]);
    expect(await edgesOf("11 25 37\n11 0 7 0\n25 7 0 9\n37 0 9 0")).toEqual([[11, 25, 7], [25, 37, 9]]);
  });
  it("knows the names that R makes of names", async () => {
    expect(await edgesOf('"","Ida.Berg","X7"\n"Ida Berg",0,2\n"7",2,0')).toEqual([["Ida Berg", 7, 2]]);
  });
  it("keeps two rows of one name, and says how to drop one", async () => {
    const text = "Name,Cut,Sew,Pack\nIda,6,3,8\nMax,4,9,5\nIda,1,1,1";
    expect((await read(text)).warnings).toContainEqual(expect.objectContaining({ code: "repeated-name", message: expect.stringContaining("--row 2=skip") }));
    expect((await edgesOf(text))![6]).toEqual(["Ida (2)", "Cut", 1]);
    expect(await edgesOf(text, { rowRoles: [[4, "skip"]] })).toEqual(COSTS);
  });
});

describe("ranks from a form", () => {
  const RANKS = pairsOf(["Ida", "Max"], JOBS, [[1, 2, 3], [2, 3, 1]]);
  it.each([
    "Name,1st choice,2nd choice,3rd choice\nIda,Cut,Sew,Pack\nMax,Pack,Cut,Sew",
    "Timestamp,Email Address,Your name,Third choice,First choice,Second choice,Anything else?\n3/4/2025 9:00:00,i@example.org,Ida,Pack,Cut,Sew,no\n3/4/2025 9:01:00,m@example.org,Max,Sew,Pack,cut ,",
    "Spring term\n\nID;Student;Choice 1;Choice 2;Choice 3\n1;Ida;Cut;Sew;Pack\n2;Max;Pack;Cut;Sew",
    "Name,Your jobs [1st],Your jobs [2nd],Your jobs [3rd]\nIda,Cut,Sew,Pack\nMax,Pack,Cut,Sew",
    "ID,Start time,Email,Name,Rank the jobs\n1,3/4/25 9:00,anonymous,Ida,Cut;Sew;Pack;\n2,3/4/25 9:01,anonymous,Max,Pack;Cut;Sew;",
    "Timestamp,Name,Age,Rank the jobs [Cut],Rank the jobs [Sew],Rank the jobs [Pack]\n3/4/2025 9:00:00,Ida,31,1,2,3\n3/4/2025 9:01:00,Max,45,2,3,1",
    "Class,Pupil,First language,Top choice,Second choice,Third choice\n7a,Ida,Urdu,Cut,Sew,Pack\n7a,Max,Polish,Pack,Cut,Sew",
    'Name,Ranking\nIda,"Cut, Sew, Pack"\nMax,"Pack, Cut, Sew"',
    "Name,Job 1,Job 2,Job 3\nIda,Cut,Sew,Pack\nMax,Pack,Cut,Sew",
    "Progress,Finished,Your name,Rank the jobs - Cut,Rank the jobs - Sew,Rank the jobs - Pack\n100,1,Ida,1,2,3\n100,1,Max,2,3,1",
    "Name,Rate your skill [Art],Rate your skill [Maths],Rank the jobs [Cut],Rank the jobs [Sew],Rank the jobs [Pack]\nIda,5,3,1,2,3\nMax,4,4,2,3,1",
    "Name,Cut,Sew,Pack\nIda,1st,2nd,3rd\nMax,Second choice,Third choice,First choice",
    "Student,Project,Rank\nIda,Cut,1\nIda,Sew,2\nIda,Pack,3\nMax,Cut,2\nMax,Sew,3\nMax,Pack,1",
    "Timestamp,Student,Project,Rank\n2025-03-04,Ida,Cut,1\n2025-03-04,Ida,Sew,2\n2025-03-04,Ida,Pack,3\n2025-03-05,Max,Cut,2\n2025-03-05,Max,Sew,3\n2025-03-05,Max,Pack,1",
  ])("%j", async (text) => {
    const { graph, problem } = await read(text);
    expect([...graph.edges!].sort()).toEqual([...RANKS].sort());
    expect([graph.table?.ranks, problem]).toEqual([true, { kind: "matching", objective: "min-weight", maxCardinalityFirst: true }]);
  });

  const CROWD = "Student,1st choice of project,2nd choice of project\nIda,Cut,Sew\nMax,Cut,Sew\nEva,Cut,\nOle,Cut,Sew\nPia,Pack,Cut";
  it("gives each option its places, and says so", async () => {
    expect(await solved(CROWD)).toMatchObject({ size: 3, value: 4 });
    expect(await solved(CROWD, { columnPlaces: [0, 2] })).toMatchObject({ size: 5, value: 7 });
    expect((await read(CROWD, { columnPlaces: [0, 2] })).reading).toMatch(/5 students, 3 projects.*each project takes at most 2/);
  });
  it("can rank what was not chosen last", async () => {
    expect(await edgesOf(CROWD, { empty: "last" })).toContainEqual(["Eva", "Sew", 3]);
  });
  it("tells numbered projects from the costs of options", async () => {
    expect((await edgesOf("Name,Choice 1,Choice 2\nIda,12,7\nMax,7,3"))![0]).toEqual(["Ida", 12, 1]);
    expect((await edgesOf(",Name,Choice 1,Choice 2\n0,Ida,12,7.0\n1,Max,7,"))!.slice(1)).toEqual([["Ida", 7, 2], ["Max", 7, 1]]);
    expect((await edgesOf("Name,Option 1,Option 2\nIda,12,7\nMax,7,3"))![0]).toEqual(["Ida", "Option 1", 12]);
    expect((await edgesOf("Name,First,Second,Third\nIda,12,7,1\nMax,7,3,2"))![0]).toEqual(["Ida", "First", 12]);
  });
  it("takes ticked boxes for equal choices, but not the parts of an address", async () => {
    expect(await edgesOf('Timestamp,Name,Which days can you work?\n2025-03-04,Ida,"Mon, Tue"\n2025-03-04,Max,Tue')).toEqual([["Ida", "Mon", 1], ["Ida", "Tue", 1], ["Max", "Tue", 1]]);
    expect(await edgesOf('Student,Place\nIda,"Nice, France"\nMax,"Lyon, France"')).toEqual([["Ida", "Nice, France"], ["Max", "Lyon, France"]]);
  });
  it("reads choices without a header if told to", async () => {
    expect(await edgesOf("Ida,Cut,Sew\nMax,Sew", { format: "choices" })).toEqual([["Ida", "Cut", 1], ["Ida", "Sew", 2], ["Max", "Sew", 1]]);
  });
});

describe("margins", () => {
  const depots = (demands: string, supply = "Supply") => `From,A,B,C,${supply}\nNorth,1,5,9,4\nSouth,6,2,3,3\n${demands}`;
  it.each([
    [depots("Demand,3,2,2,7"), 3 + 5 + 2 + 6, []],
    [depots("Demand,3.0,2E+00,2"), 16, []],
    [depots("Required,3,2,2", "Capacity"), 16, ["margin"]],
    [depots("Demand,3,2,2", "Production"), 16, ["margin"]],
    [depots("Shop requirement,3,2,2", "Plant capacity"), 16, ["margin", "margin"]],
    [depots("Demand,3,1,1,"), 3 + 2 + 3, ["unbalanced"]],
    [depots("Demand,9,9,9,"), 4 + 6, ["unbalanced"]],
    ["To,North,South,Demand\nA,1,6,3\nB,5,2,2\nC,9,3,2\nSupply,4,3,", 16, []],
  ])("meets supplies and demands in %j", async (text, value, codes) => {
    expect((await solved(text)).value).toBe(value);
    expect(codesOf(await read(text)).filter((code) => code !== "table-shape")).toEqual(codes);
  });
  it("takes places from a row", async () => {
    expect(await solved("Name,Cut,Sew\nPlaces,2,1\nIda,1,5\nMax,2,4\nEva,3,9")).toMatchObject({ size: 3, value: 8 });
  });
  it("takes the least and the most from two rows", async () => {
    const text = "Name,Cut,Sew\nIda,1,5\nMax,2,4\nEva,3,9\nMin,,2\nMax,3,3";
    expect(await solved(text)).toMatchObject({ size: 3, value: 12 });
    expect((await refusalOf(text.replace(",,2", ",,4"))).message).toMatch(/^Line 6.*the least comes first/);
  });
  it("refuses a fraction of a place", async () => {
    expect((await refusalOf(depots("Demand,3,2.5,2,"))).message).toMatch(/^Line 4.*"2.5"/);
  });
});

describe("a second likely reading", () => {
  it.each<[string, string, ReadOptions]>([
    ["Worker,Task,Cost\nIda,Cut,3\nMax,Cut,4", "--values costs", { values: "costs" }],
    ["source,target,rank\nIda,Cut,3\nMax,Cut,4", "--values costs", { values: "costs" }],
    ["source,target,year,note\na,b,2020,old\nb,c,2024,new", "--weight year", { weight: "year" }],
    ["Student,Class,Project,Score\nIda,7a,Cut,3\nIda,7a,Sew,4", "--column 1=names --column 3=partners", { columnRoles: [[1, "names"], [3, "partners"]] }],
    ["Name,Mon,Tue,Wed\nIda,1,0,1\nMax,0,1,1", "--zeros missing", { zeros: "missing" }],
    ["Name,Cut,Sew,Stock\nIda,6,3,8\nMax,4,9,5", "--column 4=places", { columnRoles: [["Stock", "places"]] }],
    [",A,B,Total\nN,4,6,20\nS,5,3,30\nTotal,10,40,50", "--row 4=amounts --column 4=amounts", { rowRoles: [[4, "amounts"]], columnRoles: [[4, "amounts"]] }],
    ["Name\tCut\tSew\tPack\nIda\t1.200\t950\t2.400\nMax\t800\t1.100\t990", "--decimal comma", { decimal: "," }],
    ['{"Ida": {"Cut": 3, "Sew": 5}}', "--values scores", { values: "scores" }],
    ["x,y\n0,0\n3,4\n9,9", "--format points", { format: "points" }],
    ["Name,AM choice 1,AM choice 2,PM choice 1\nIda,Cut,Sew,Run\nMax,Sew,Cut,Row", "--column 4=skip", { columnRoles: [[4, "skip"]] }],
  ])("of %j is named: %s", async (text, flag, options) => {
    const [guessed, chosen] = [toProblem(await read(text)), toProblem(await read(text, options))];
    expect(JSON.stringify(guessed.warnings)).toContain(flag);
    expect(JSON.stringify(chosen.warnings)).not.toContain(flag);
    expect(chosen.document).not.toEqual(guessed.document);
  });
  it.each([
    ["Name,Cut,Sew,Pack\nIda,60%,30,80%\nMax,40%,90%,50%", "mixed-percentages"],
    ["graph LR\na ---|3 km| b", "missing-weight"],
    ["1 Ida\n2 Max\n3 Eva\n#\n1 2 3\n2 3", "missing-weight"],
    ["Name,First choice,Second choice\nIda,Max,Eva\nMax,Ida,Eva\nEva,Ida,Max", "shared-names"],
  ])("of %j gets a word", async (text, code) => {
    expect(codesOf(await read(text))).toContain(code);
  });
  it("is asked for if rows of numbers have a name of their own", async () => {
    expect((await refusalOf('{"costs": [[1, 2], [3, 4]]}')).message).toMatch(/"matrix" or "edges"/);
  });
  it("is not asked about once the objective is stated", async () => {
    const file = await read("source,target,cost\na,b,3");
    expect(codesOf(toProblem(file, { kind: "matching", objective: "max-weight" }))).not.toContain("which-is-better");
  });
});

describe("each choice of a reading", () => {
  const TEXT = "Name,Cut,Sew,Pack\nIda,0,,8\nMax,4,9,5";
  it.each<[ReadOptions, number, number]>([
    [{}, 5, 5],
    [{ values: "scores" }, 5, 17],
    [{ zeros: "missing" }, 4, 12],
    [{ empty: "zero" }, 6, 4],
    [{ rowPlaces: [0, 2] }, 5, 14],
    [{ columnRoles: [["cut", "skip"]] }, 3, 17],
    [{ columnRoles: [[4, "places"]], columnPlaces: [0, 2] }, 3, 13],
    [{ rowRoles: [[3, "skip"]] }, 2, 0],
  ])("%j", async (options, edges, value) => {
    expect(await edgesOf(TEXT, options)).toHaveLength(edges);
    expect((await solved(TEXT, options)).value).toBe(value);
  });
  it("takes any row for the header", async () => {
    expect(await edgesOf("Made on,3,4,2025\nWho,7,12,9\nIda,6,3,8\nMax,4,9,5", { rowRoles: [[2, "header"]] })).toContainEqual(["Max", 12, 9]);
  });
  it("picks the ends and weights of a list", async () => {
    const columnRoles: ReadOptions["columnRoles"] = [[2, "names"], [4, "partners"], [1, "values"]];
    expect(await edgesOf("5,a,x,b\n6,b,y,c", { columnRoles })).toEqual([["a", "b", 5], ["b", "c", 6]]);
  });
  it("keeps the same ids on two sides apart, and asks if it is not told", async () => {
    const text = "worker,task,score\n1,1,5\n1,2,3\n2,1,4";
    expect((await read(text)).warnings).toContainEqual(expect.objectContaining({ message: expect.stringContaining("--two-sided") }));
    expect(await edgesOf(text, { twoSided: true })).toEqual([["worker 1", "task 1", 5], ["worker 1", "task 2", 3], ["worker 2", "task 1", 4]]);
    expect(await edgesOf("1 1\n1 2", { twoSided: true })).toEqual([["row 1", "column 1"], ["row 1", "column 2"]]);
  });
  it("names the columns when one is not there", async () => {
    expect((await refusalOf(TEXT, { columnRoles: [["Cutt", "skip"]] })).message).toMatch(/no column "Cutt".*"Cut"/);
  });
});

describe("printed arrays", () => {
  it.each([
    "[[ 6.  3. inf]\n [ 4.  9.  5.]]",
    "[[6 3\n  nan]\n [4 9\n  5]]",
    "array([[6, 3, inf],\n       [4, 9, 5]], dtype=float32)",
    "import numpy as np\n\nC = np.array([[6, 3, np.inf], [4, 9, 5]])",
    "costs = [\n  [6, 3, 'NA'],  # Ida\n  [4, 9, 5],\n]",
    "m = [[6, np.float64(3.0), float('inf')], [4, 9, 5]]",
    "int[][] costs = {{6, 3, Integer.MAX_VALUE}, {4, 9, 5}};",
    "[[6, 3, None], [4, 9, 5]]",
    "[[6,3,NA],[4,9,5]]",
    "[[6. 3. -inf]\n [4. 9. 5.]]",
    "> m\n     [,1] [,2] [,3]\n[1,]    6    3   NA\n[2,]    4    9    5",
    "     [,1] [,2]\n[1,]    6    3\n[2,]    4    9\n     [,3]\n[1,]  Inf\n[2,]    5",
    "     c1 c2 c3\n[1,]  6  3 NA\n[2,]  4  9  5",
    "C = [6 3 Inf; 4 9 5];",
    "C = [6 3 Inf\n     4 9 5]",
  ])("%j", async (text) => {
    expect(await edgesOf(text)).toEqual(pairsOf(["r1", "r2"], ["c1", "c2", "c3"], [[6, 3, null], [4, 9, 5]]));
  });
  it("leaves a list of triples to be edges, and names the flag if it is square", async () => {
    expect(await edgesOf("[[1, 2, 5], [2, 3, 4]]")).toEqual([[1, 2, 5], [2, 3, 4]]);
    const square = "[[1, 2, 5], [2, 3, 4], [3, 4, 1]]";
    expect(await read(square)).toMatchObject({ graph: { edges: { length: 3 } }, warnings: [{ message: expect.stringContaining("--format cost-table") }] });
    expect(await edgesOf(square, { format: "cost-table" })).toHaveLength(9);
    expect(await edgesOf("[[1, 2, 5, null], [2, 3, 4, 7]]")).toHaveLength(7);
  });
  it.each([["[[1 2 ... 8 9]\n [1 2 ... 8 9]]", /Save it whole/], ["[[1 2 3]\n [4 5]]", /Line 2.*2 values/], ["[[1 2]\n [3 4]", /never closes/]])("refuses %j", async (text, cause) => {
    expect((await refusalOf(text)).message).toMatch(cause);
  });
  it("reads OR-Library's costs however they are broken into lines", async () => {
    expect(await edgesOf("3\n1 2\n3 4 5 6 7\n8 9", { format: "or-library" })).toContainEqual(["r2", "c3", 6]);
    expect(await edgesOf("3\n1 2 3 4 5\n6 7 8 9")).toContainEqual(["r2", "c3", 6]);
    expect((await refusalOf("3\n1 2 3", { format: "or-library" })).message).toMatch(/only 3/);
  });
});

describe("workbooks", () => {
  const time = { raw: ['s="1"', "45720.375"] as [string, string] };
  const costs = [[], [undefined, "When", "Name", ...JOBS], [undefined, time, "Ida", 6, { raw: ["", "3.0000000000000004"] as [string, string] }, 8], [undefined, time, "Max", 4, 9, 5]];
  const book = workbook({ Notes: [["Read me"]], Costs: costs, Pairs: [["a", "b", 2], ["b", "c", 3]] });
  it("reads the first sheet with a table, as Excel shows it, and offers the others", async () => {
    const file = await read(book);
    expect(file.graph.edges).toEqual(COSTS);
    expect(file.warnings[0].message).toContain("--sheet Pairs");
  });
  it("reads a sheet by its name or number", async () => {
    for (const sheet of ["pairs", "3"]) expect(await edgesOf(book, { sheet })).toHaveLength(2);
    expect((await refusalOf(book, { sheet: "Cost" })).message).toMatch(/"Notes", "Costs" and "Pairs"/);
  });
  it("reports a formula's error, and does not take it for an empty cell", async () => {
    const faulty = workbook({ S: [["Name", ...JOBS], ["Ida", 6, 3, 8], ["Max", 4, { raw: ['t="e"', "#DIV/0!"] }, 5]] });
    expect((await refusalOf(faulty)).message).toMatch(/^Line 3.*#DIV\/0!/);
  });
  it("refuses one that is cut short or spans too many cells", async () => {
    expect((await refusalOf(book.slice(0, 300))).message).toMatch(/damaged/);
    const far = Object.assign([], { 999999: Object.assign([], { 16000: 1 }) });
    expect((await refusalOf(workbook({ S: far }))).code).toBe("too-large");
  });
});
