/* Each text format: what it gives, what it notes, and what it refuses. A file called "in" has to
 * be recognised by its content alone. */
#include "tests/support/reading.h"

static void native_text(void **state)
{
    ASSERT_READINGS(
        {"in", "a b c\nc d # why\n\n", "a b c; c d"}, {"in", "A: a, b; B : b,c", "A: a b; B: b c"},
        {"in", "ore coal->steel\nx \u2192 y", "ore coal -> steel; x -> y"},
        {"in.hg", "@vertices z\nE:\n:\n-> a", "E:; :; -> a; @vertices z"},
        {"in", "\"New York\" \"a\\\"b\" \u201Cc d\u201D", "\"New York\" \"a\\\"b\" \"c d\""},
        {"in", "(0,1) (1,1) f(x)", "\"(0,1)\" \"(1,1)\" \"f(x)\""},
        {"in", "@vertices", "@vertices"}, {"in", "a b a", "a b", "in:1: a vertex is repeated"},
        {"in", "caf\u00E9 a\ncafe\u0301 b", "caf\u00E9 a; caf\u00E9 b"},
        {"in", "a\n\"b c", NULL, "in:2: a quote opens"},
        {"in", "Nordic Council: a b", NULL, "a colon may only follow"},
        {"in", "a -> b -> c", NULL, "a second arrow"}, {"in", "a \"\"", NULL, "a name is empty"},
        {"in", "x Korea (Republic of)", NULL, "is not closed"},
        {"in", "a + b -> c", "a \"+\" b -> c", "in:1: `+` is read as a name"},
        {"in.hg", "A: Ann Lee, Bo", "A: Ann Lee Bo", "in.hg:1: `Ann Lee` is read as two vertices"},
        {"in.hg", "x\nBo\tAnn Lee", "x; Bo Ann Lee", "in.hg:2: `Ann Lee` is read as two"},
        {"in.hg", "A:\ta b\nc, d -> e\n\"f\" g, h", "A: a b; c d -> e; f g h"},
        {"in.hg", "1. a b\n2. c", "1. a b; 2. c", "in.hg:1: `1.` is read as a vertex"},
        {"in.hg", "123 145 246", "123 145 246", "read as one hyperedge"},
        {"in.hg", "Ann Eve Joe 100", "Ann Eve Joe 100"}, {"in", "a <-> b", NULL, "each direction"},
        {"in", "e(a,b),\nf(b).", "\"e(a,b)\"; \"f(b).\"", "is this another format?"},
        {"in", "a\1b", NULL, "control character"}, {"in", " \n\n", NULL, "the input is empty"},
        {"in.grid", "rpb", NULL, "only the question paint"});
}

static void hif(void **state)
{
#define INCIDENCE(more) "{\"incidences\": [{\"edge\": \"e\", \"node\": 1" more "}]}"
    ASSERT_READINGS(
        {"in", INCIDENCE(""), "e: 1"}, {"in.hg", INCIDENCE(""), "e: 1"},
        {"in", INCIDENCE(", \"weight\": NaN, \"attrs\": {\"NaN\": -Infinity}"), "e: 1"},
        {"in", INCIDENCE(", \"direction\": \"head\""), "e: -> 1"},
        {"in",
         "{\"nodes\": [{\"node\": \"z\"}], \"edges\": [{\"edge\": 9}, {\"edge\": 7}],"
         " \"incidences\": [{\"edge\": 7, \"node\": \"NaN\"}, {\"edge\": 7, \"node\": \"NaN\"}]}",
         "9:; 7: NaN; @vertices z"},
        {"in",
         "{\"network-type\": \"directed\", \"incidences\": [{\"edge\": 1, \"node\": \"b\", "
         "\"direction\": \"head\"}, {\"edge\": 1, \"node\": \"a\", \"direction\": \"tail\"}]}",
         "1: a -> b"},
        {"in", INCIDENCE("}, {\"edge\": \"e\", \"node\": 2, \"direction\": \"tail\""), "e: 1 2",
         "so the edge is undirected"},
        {"in", INCIDENCE("}, {\"edge\": \"f\", \"node\": \"1\""), "e: 1; f: 1", "as one vertex"},
        {"in", INCIDENCE(", \"colour\": 1"), "e: 1", "incidences[0]: HIF has no field \"colour\""},
        {"in", INCIDENCE(", \"Direction\": \"head\""), "e: 1", "no field \"Direction\""},
        {"in", INCIDENCE(", \"weight\": \"2\""), "e: 1", "\"weight\" is not a number"},
        {"in", "{\"incidences\": [], \"metadata\": 3}", "@vertices", "is not an object"},
        {"in", INCIDENCE(", \"direction\": \"up\""), NULL, "neither \"head\" nor \"tail\""},
        {"in", INCIDENCE(".0}, {\"edge\": 2e0, \"node\": 1"), "e: 1; 2: 1"},
        {"in", INCIDENCE(", \"attrs\": {\"a\": -123456789012345678901, \"b\": 1e999}"), "e: 1"},
        {"in", INCIDENCE("00000000000000000007"), "e: 100000000000000000007"},
        {"in", "{\"incidences\": [{\"edge\": 1, \"node\": NaN}]}", NULL, "not a string or"},
        {"in", INCIDENCE("}, {\"edge\": \"E \", \"node\": 1"), "e: 1; \"E \": 1", "look alike"},
        {"in", INCIDENCE("}, {\"edge\": 7, \"node\": 1}, {\"edge\": \"7\", \"node\": 2"),
         "e: 1; 7: 1 2", "as one edge"},
        {"in", INCIDENCE(".5"), NULL, "not a string or an integer"},
        {"in", INCIDENCE("}, {\"node\": 2"), NULL, "incidences[1]: \"edge\" is missing"},
        {"in", "{\"network-type\": \"mixed\", \"incidences\": []}", NULL, "network-type"},
        {"in", "{\"network-type\": \"asc\"}", NULL, "needs a list \"incidences\""},
        {"in", "{\"incidences\": [[1, 2]]}", NULL, "is not an object"},
        {"in", "{\"incidences\": [\n{\"edge\"", NULL, "in:2: not valid JSON"},
        {"in.json", "// exported\n" INCIDENCE(""), NULL, "in.json:1: not valid JSON"},
        {"in.json", "{}", NULL, "incidences"});
}

static void lists_of_sets(void **state)
{
    ASSERT_READINGS(
        {"in", "[[1, 2], [2, 3]]", "1 2; 2 3"}, {"in", "[]", "@vertices"},
        {"in.json", "{\"A\": [\"x\", \"\\u00e9\\ud83d\\ude00\"], \"B\": []}",
         "A: x \u00E9\U0001F600; B:"},
        {"in", "{\"A\": [\"incidences\"]}", "A: incidences"},
        {"in", "[{'a', 'b'}, frozenset({'b', u'c'}), set(), ('d',)]", "a b; b c; :; d"},
        {"in", "H = {0: [np.int64(4), 5]}  # note", "0: 4 5"},
        {"in", "((1, 2), (2, 3))", "1 2; 2 3", "read as sets"},
        {"in", "(1,2)\n(2,3)\n", "1 2; 2 3", "read as sets"},
        {"in", "{{1, 2}, {2, 3}}", "1 2; 2 3"}, {"in", "\\{\\{a,b\\},\\{b,c\\}\\}", "a b; b c"},
        {"in", "A = {1, 2}\nB = {2, 3}\n", "A: 1 2; B: 2 3"}, {"in", "A: {x, y}", "A: x y"},
        {"in", "V = {1, 2, 3}\nE = {{1, 2}}", "1 2; @vertices 3"},
        {"in", "[[1 2 3]\n [3 4 5]]", "1 2 3; 3 4 5"},
        {"in", "[[(0, 0), (0, 1)]]", "\"(0,0)\" \"(0,1)\""},
        {"in", "IncidenceStructure(4, [[0, 1], [1, 2]])", "0 1; 1 2; @vertices 3"},
        {"in", "Hypergraph([[1, 2], [2, 3]])", "1 2; 2 3"},
        {"in", "b := [ [ 1 .. 3 ], [ 1, 3 .. 7 ], [ 1\\\n0 ] ];;", "1 2 3; 1 3 5 7; 10"},
        {"in", "rec( blocks := [ [ 1, 2 ] ], isBlockDesign := true, v := 3 )", "1 2; @vertices 3"},
        {"in", "[{\"name\": \"A\", \"elems\": [1, 2]}]", "A: 1 2"},
        {"in", "{\"name\": \"A\", \"members\": [1]}\n{\"name\": \"B\", \"members\": [2]}",
         "A: 1; B: 2"},
        {"in", "[[[1, 2], [3]]]", "1 2 -> 3", "a tail and a head"},
        {"in", "[[1, 2], ['1']]", "1 2; 1", "as one vertex"},
        {"in", "[1, 2, 3]", NULL, "stands where a set should"},
        {"in", "[[1, 0, 1], [0, 1, 1]]", NULL, "a matrix of 0 and 1"},
        {"in", "[[1, 2],\n [3", NULL, "in:2: a bracket opens"}, {"in", "[[1, 2}]", NULL, "not `}`"},
        {"in", "[[1, 2], ...]", NULL, "left out"}, {"in", "[[1, None]]", NULL, "missing value"},
        {"in", "{{New York}, {a, b}}", NULL, "no comma"},
        {"in", "[[1 .. 2000000000]]", NULL, "over the limit"},
        {"in", "[['\\u0000']]", NULL, "no known escape"},
        {"in", "[{\"colours\": [\"A\", \"B\"]}]", NULL, "no \"members\""},
        {"in", "o5 = {set {1, 2}, set {2, 3}}\n\no5 : List\n", "1 2; 2 3"},
        {"in", "x <- list(A = c(\"a\", \"b\"), B = c(\"b\"))", "A: a b; B: b"},
        {"in", "{\"nodes\": [1], \"edges\": [[1, 2]]}", NULL, "not among these vertices"},
        {"in", "[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[", NULL, "nested past the limit"});
}

static void zones(void **state)
{
    ASSERT_READINGS(
        {"in", "A 5\nB 2.5\nB A 12\n", "A: A A&B; B: B A&B", "read as zones"},
        {"in.zones", "A 5\nA B 0\n7", "A: A; B:; @vertices \u2205"},
        {"in.zones", "Blue Hair = 1\nBlue Hair&Evil = 2",
         "\"Blue Hair\": \"Blue Hair\" \"Blue Hair&Evil\"; Evil: \"Blue Hair&Evil\""},
        {"in.zones", "\"R D\"\tB\t0,5", "\"R D\": \"R D&B\"; B: \"R D&B\""},
        {"in.zones", "A B 1\nB A 2", "A: A&B; B: A&B", "in.zones:2: this zone is listed already"},
        {"in.zones", "A 1\nA B", NULL, "in.zones:2: a zone is"},
        {"in", "Our zones\nA 5\nA B 2", "A: A A&B; B: A&B", "in:1: this line has no size"},
        {"in.zones", "A 5\nA B 2\nTotal 7", "A: A A&B; B: A&B",
         "in.zones:3: \"Total\" is left out"},
        {"in.zones", "A Total 5\nTotal 7", "A: A&Total; Total: A&Total Total"},
        {"in.csv", "AT&T,1\nIBM,1", "1: AT&T IBM", "an element and its set"},
        {"in.zones", "A -1", NULL, "a zone is"}, {"in", "a 1\na 2\nb 1", "a 1; a 2; 1 b"},
        {"in.hg", "A 5\nA B 2", "A 5; A B 2"}, {"in", "# format: hg\nA 5\nA B 2", "A 5; A B 2"},
        {"in", "A 5\nA B 2", "A 5; A B 2", NULL, "hg"});
}

static void zones_in_a_table(void **state)
{
    static const char both[] = "A: A A&B; B: A&B";
    ASSERT_READINGS(
        {"in.csv", "zone,size\nA,5\nA&B,2", both}, {"in", "zone,size\nA,1\nA B,1\nB,0", both},
        {"in.csv", "\"\",\"x\"\n\"A\",5\n\"A&B\",2\n", both},
        {"in.csv", "\"A\",5\n\"A & B\",2", both},
        {"in.csv", "sep=;\nSurvey;;\n;;\nCount;Sets;\n0,5;A;\n2;A&B;\n;;\n", both},
        {"in.csv", "zone,size,remark\nA,5,old\nA&B,2,new", both, "\"remark\" is left out"},
        {"in.csv", "zone,size\nA,5\nA&B,2\nTotal,7", both, "in.csv:4: \"Total\" is left out"},
        {"in.csv", "zone,size\nA,n/a\nA&B,2", NULL, "in.csv:2: the size of zone \"A\" is \"n/a\""},
        {"in.csv", "zone,size\nA,5\nA&B,", NULL, "in.csv:3: the size of zone"},
        {"in.csv", "zone,A,size\np,1,7\nq,0,8", "A: p; @vertices q", "\"size\" is left out"},
        {"in.csv", "name,A\nP,1\nP&G,0", "A: P; @vertices P&G"});
}

static void hmetis_and_pace(void **state)
{
    ASSERT_READINGS({"in.hgr", "2 4\n1 2\n2 3\n", "1 2; 2 3; @vertices 4"},
                    {"in", "% c\n2 3 1\n9 1 2\n% c\n9 2 3\n", "1 2; 2 3"},
                    {"in.hgr", "2 3 10\n1 2\n2 3\n5\n6\n7", "1 2; 2 3"},
                    {"in.hgr", "2 3 11\n9 1 2\n9 2 3\n5\n6\n7", "1 2; 2 3"},
                    {"in", "2 3\n1 2\n1 3\n", "1 2; 1 3", "read as hmetis"},
                    {"in", "1 2\n2 3\n1 3\n", "1 2; 2 3; 1 3"},
                    {"in", "2 3\n1 2\n1 4\n", "2 3; 2 1; 1 4"},
                    {"in.hgr", "c x\np hs 4 2\n1 2\n2 3\n", "1 2; 2 3; @vertices 4"},
                    {"in", "p htd 3 2\n1 2 3\n2 1 3\n", "2 3; 1 3"},
                    {"in", "p edge 2 1\ne 1 2", "1 2"}, {"in.gr", "p ds 2 1\n1 2", "1 2"},
                    {"in.hgr", "3 2\n1 2\n2 3\n", NULL, "hMETIS counts the hyperedges first"},
                    {"in.hgr", "p hs 2 3\n1 2\n2 3\n", NULL, "PACE counts the vertices first"},
                    {"in.hgr", "1 2\n0 1\n", NULL, "in.hgr:2: vertex 0 is not among 1 to 2"},
                    {"in.hgr", "1 2\n1 b\n", NULL, "\"b\" is not a whole number"},
                    {"in.hgr", "1 2 7\n1 2\n", NULL, "weight mode"},
                    {"in.hgr", "1 2 10\n1 2\n1 2\n3", NULL, "in.hgr:3: a vertex's weight"},
                    {"in.hgr", "0 99999999999\n", NULL, "over the limit"});
}

static void graph6(void **state)
{
    ASSERT_READINGS({"in.g6", "Bw\n", "1 2; 1 3; 2 3"}, {"in", ">>graph6<<Bg", "1 2; 2 3"},
                    {"in", "Bw", "1 2; 1 3; 2 3", "read as graph6"},
                    {"in.g6", "DFO", "1 2 3; 2", NULL, "incidence6"},
                    {"in.g6", "CO", "1; :; @vertices 2", "node 2 has no edge", "incidence6"},
                    {"in.g6", "Bw", NULL, "no incidence graph", "incidence6"},
                    {"in.g6", "Bw\nBg\n", NULL, "in.g6:2: a second graph"},
                    {"in", "&DI?AO?", "1 -> 3; 1 -> 5; 4 -> 2; 4 -> 5"},
                    {"in", ">>digraph6<<&AO", "1 -> 2"},
                    {"in.d6", "&DI", NULL, "in.d6:1: digraph6 on 5 vertices"},
                    {"in.d6", "Bw", NULL, "starts with &"},
                    {"in.g6", "Dw", NULL, "in.g6:1: graph6 on 5 vertices"});
}

static void matroids(void **state)
{
    ASSERT_READINGS(
        {"in", "0***\n", "1 2 3; 1 4; 2 4; 3 4"}, {"in", "**0*", "1 2; 1 3 4; 2 3; 2 4"},
        {"in", "0******0******0***0******0*0**0****",
         "1 2 3; 1 4 5; 1 6 7; 2 4 6; 2 5 7; 3 4 7; 3 5 6"},
        {"in", "000*", "2 3; 2 4; 3 4", "1 is a loop"},
        {"in", "00**", "1 3; 1 4; 3 4", "2 is parallel to 1"},
        {"in", "00********", NULL, "not the bases of a matroid"},
        {"in", "0*****", NULL, "only rank 3"}, {"r04n07.txt", "****", NULL, "says rank 4"},
        {"in", "****\n0***\n", NULL, "a second matroid"},
        {"in", "0000", NULL, "with some *", "matroid"});
    static const char five[] = "1 2 3; 1 4 5; 2 4; 2 5; 3 4; 3 5";
    ASSERT_READINGS({"in", "M(5,3,2) = 0******0**", five}, {"in", "r3n5: \"0******0**\"", five},
                    {"in", "12\t0******0**", five}, {"in", "a b ****", "a b \"****\""},
                    {"in", "5 2 0******0**", NULL, "says rank 2"},
                    {"in", "rank 2: 0******0**", NULL, "says rank 2"});
}

static void matroids_by_sets(void **state)
{
    static const char near_pencil[] = "a b c; a d; b d; c d";
    ASSERT_READINGS(
        {"in", "{{a, b, d}, {a, c, d}, set {b, c, d}}", "a b c; a d; b d; d c", NULL, "bases"},
        {"in", "a b c\n@vertices d", near_pencil, NULL, "nonbases"},
        {"in", "Matroid(groundset='abcd', nonbases=['abc'])", near_pencil},
        {"in", "M = Matroid('abcd', nonbases=[['a', 'b', 'c']])", near_pencil},
        {"in", "matroid_from_nonbases([[1, 2, 3]], 4)", "1 2 3; 1 4; 2 4; 3 4", NULL, "nonbases"},
        {"in", "{\"bases\": [[1, 2, 3], [1, 2, 4]]}", "1 2; 1 3; 2 3", "4 is parallel to 3"},
        {"in", "{\"bases\": [\"A\", \"C\"], \"acids\": [\"A\"]}", "bases: A C; acids: A"},
        {"in", "[[1, 2, 3]]", NULL, "no triple of these elements is a basis", "nonbases"},
        {"in", "[[1, 2, 3], [4, 5, 6]]", NULL, "not the bases of a matroid", "bases"},
        {"in", "[[1, 2, 3], [1, 2, 4], [1, 3, 5]]", NULL, "not the bases of a", "nonbases"},
        {"in", "[[1, 2, 3, 4]]", NULL, "set 1 has 4 elements", "bases"},
        {"in", "Matroid(groundset='abd', nonbases=['abc'])", NULL, "not in this ground set"},
        {"in", "Matroid(nonbases=['abc'])", NULL, "this lists the nonbases", "bases"},
        {"in", "[[1, 2, 3], [1, 2, 4]]", "1 2 3; 1 2 4", "--format nonbases",
         .options.matroid = true},
        {"in", "1 2 3; 1 2 3; 1 4 5", "1 2 3; 1 2 3; 1 4 5", .options.matroid = true});
    static const char two_lines[] = "a b c; a d e; b d; b e; c d; c e";
    ASSERT_READINGS(
        {"in", "{2: ['abc', 'ade'], 3: ['abcde']}", two_lines},
        {"in",
         "Matroid of rank 3 on 5 elements with circuit-closures\n{2: {{'a', 'b', 'c'}, "
         "frozenset({'a', 'd', 'e'})}, 3: {{'a', 'b', 'c', 'd', 'e'}}}",
         two_lines},
        {"in", "Matroid(circuit_closures=[(2, 'abc'), (2, 'ade'), (3, 'abcde')])", two_lines},
        {"in", "Matroid(groundset='abcd', circuit_closures={2: ['abc']})", near_pencil},
        {"in", "{0: ['z'], 1: ['zab'], 3: ['zabcde']}", "a c; a d; a e; c d; c e; d e",
         "z is a loop; b is parallel to a"},
        {"in", "{2: ['abc', 'def']}", NULL, "this has rank 4", "closures"},
        {"in", "{3: ['abcd'], 4: ['abcdef']}", NULL, "a closure has rank 4"},
        {"in", "{2: ['Anna', 'Carl'], 3: ['Bertha']}", "2: Anna Carl; 3: Bertha"});
}

static void configurations(void **state)
{
    static const char lines[] = "1 2 3; 1 4 5; 2 4 6; 3 5 6",
                      table[] = "1 1 2 3\n2 4 4 5\n3 5 6 6\n";
    ASSERT_READINGS({"in", table, lines, NULL, "configuration"},
                    {"in", table, NULL, "--format configuration"},
                    {"in", "1 1 2 3\n2 4 4 5\n   \n3 5 6 6\n \n", NULL, "--format configuration"},
                    {"in", "1 2\n3\n", NULL, "in:2: this row has 1 points", "configuration"},
                    {"in", "123145246356", lines, NULL, "letters"},
                    {"in", "123, 145\n246 356", lines, NULL, "letters"},
                    {"in", "ab\u00E9a", "a b; a \u00E9", .options.per_line = 2},
                    {"in", "abcd", NULL, "--per-line", "letters"});
}

static void doubts_about_native_text(void **state)
{
    ASSERT_READINGS(
        {"in", "ABCADEBDF", "ABCADEBDF", "--format letters"}, {"in.hg", "ABCADEBDF", "ABCADEBDF"},
        {"in", "M(5,3) = +++0++--++", NULL, "chirotope"},
        {"in", "Tea Milk 2", "Tea Milk 2", "--format zones"}, {"in", "a b 2", "a b 2", NULL, "hg"},
        {"in", "A&B x\nA y", "A&B x; A y", "--format zones"}, {"in", "\"R&D\" x", "R&D x"},
        {"in", "A=a,b\nB=b", "A=a b; B=b", "`A=a` is read as a vertex"},
        {"in", "Tea Milk\na b\nb c\nc a", "Tea Milk; a b; b c; a c", "if it is a header"},
        {"in", "name,A,B", "name A B", "if it is a header"},
        {"in", "1 2 3\n2 3 4\n4 5 1", "1 2 3; 2 3 4; 1 4 5", "--format configuration"},
        {"in", "1 2 3\n3 4 5\n5 6 1\n2 4 6", "1 2 3; 3 4 5; 1 5 6; 2 4 6"});
}

static void membership_tables(void **state)
{
    ASSERT_READINGS(
        {"in", "name,A,B\np,1,0\nq,1,1\nr,0,0\n", "A: p q; B: q; @vertices r"},
        {"in", "\"A\" \"B\"\n\"p\" 1 0\n\"q r\" 1 1\n", "A: p \"q r\"; B: \"q r\"",
         "read as table"},
        {"in", "name\tA\tB\np\tx\nq\t\tx\nr\tx\n", "A: p r; B: q", "read as table"},
        {"in", "name,2019,2020\np,1,0\nq,1,1", "2019: p q; 2020: q", "read as table"},
        {"in.csv", "a,b,c\nc,d\n", NULL, "--format hg"},
        {"in.csv", "A,B\np,1,0\nq,1,1\n", "A: p q; B: q"},
        {"in.csv", ",name,A,B\n0,p,1,0\n1,q,1,1\n", "A: p q; B: q"},
        {"in.csv", "A,who,B\n1,p,0\n1,q,1\n", "A: p q; B: q"},
        {"in.csv", "age,A,B,name\n31,1,0,p\n45,1,1,q\n", "A: p q; B: q", "\"age\" is left out"},
        {"in.csv", "id,Name,A,B\n0,p,1,0\n1,q,1,1\n", "A: p q; B: q"},
        {"in.csv", "id,name,A\n7,p,1\n8,p,1\n", "A: 7 8", "\"name\" is left out"},
        {"in.csv", "name,A\np,1\nq,0\n", "A: p; @vertices q"},
        {"in.csv", "name,team\np,1\nq,0\n", "team: p; @vertices q"},
        {"in.csv", "A,B\n1,0\n1,1\n", "A: 1 2; B: 2", "the elements are numbered"},
        {"in", "1 0 1\n0 1 1\n", "1; 2; 1 2", "no header"},
        {"in.csv", "name,group,A,B\np,red,1,0\nq,red,1,1\n", "A: p q; B: q",
         "\"group\" is left out"},
        {"in.csv", "name,A,kids\np,1,0\nq,1,2\nr,1,1", "A: p q r", "in.csv:3: column \"kids\""},
        {"in.csv", "name,A,sex\np,1,F\nq,1,F\nr,1,M", "A: p q r", "\"sex\" is left out"},
        {"in.csv", "name,A,B\np,1,0\nq,1,1\nTotal,2,1\n", "A: p q; B: q", "\"Total\" is left out"},
        {"in", "name,A,B\np,1,0\nq,1,1\nr,0,1\nTotal,2,2\n", "A: p q; B: q r", "as a footer"},
        {"in.csv", "name,A,B\np,1,0\nq,1,1\nSource: us,,\n", "A: p q; B: q", "as a footer"},
        {"in.csv", "name,A,A\np,1,0\nq,1,1\n", "A: p q; A: q", "two columns are called"},
        {"in.csv", "name,A,B\np,1\nq,1,1\n", "A: p q; B: q", "in.csv:2: this row is short"},
        {"in.csv", "name,A,B\np,1,0\nq,1,1\nr,maybe,0", NULL, "in.csv:4: column \"A\" holds"},
        {"in.csv", "name,A,B\np,\u2713,x\nq,x,x", NULL, "may mean yes or no"},
        {"in.csv", "name,A,B\np,1,0\np,1,1", NULL, "already has a row, on line 2"},
        {"in.csv", "name,A,B\np,1,0\n,1,1", NULL, "has no name"},
        {"in.csv", "name,A,B\np,1,0\nq, jr,1,1", NULL, "in.csv:3: this row has 4 cells"},
        {"in.csv", "name,A,B\n\"p,1,0\nq,1,1", NULL, "in.csv:2: a quote opens"},
        {"in.csv", "p,1,0\nq,1,1\n", NULL, "no header"},
        {"in.csv", "A,B,C\np,q,r\nq,r,s\n", NULL, "--format columns"},
        {"in.csv", "A,B\np,q\nq,\n", "A: p q; B: q", NULL, "columns"},
        {"in", "a,b,c\nc,d,e\n", "a b c; c d e"}, {"in", "1,2,3\n4,1,0\n", "1 2 3; 1 4 0"});
}

static void pairs(void **state)
{
    ASSERT_READINGS(
        {"in", "element,set\np,A\nq,A\nq,B\n", "A: p q; B: q"},
        {"in", "Group ID;Member\nA;p\nA;q\nB;q\n", "A: p q; B: q"},
        {"in", "node\tedge\n1\t0\n2\t1\n", "0: 1; 1: 2"},
        {"in", "element set\np A\nq A\n", "A: p q", "read as pairs"},
        {"in", "p\tA\nq\tA\nq\tB\n", "A: p q; B: q", "no header"},
        {"in.csv", "p,1\nq,1\nq,0\n", "1: p q; 0: q", "no header"},
        {"in.csv", "land,union\np,x\nq,x\nr,y\n", "x: p q; y: r", "elements under \"land\""},
        {"in.csv", "set,land\nA,p\nA,q\n", "A: p q", "elements under \"land\""},
        {"in.csv", "element,set,value\np,A,1\np,B,0\nq,B,1", "A: p; B: q",
         "says which pairs count"},
        {"in.csv", "element,set,since\np,A,1999\n", "A: p", "\"since\" is left out"},
        {"in.csv", "element,set\np,\n,A\n", "A:; @vertices p", "in.csv:2: a cell is empty"},
        {"in.csv", "element,set\np,\"A,B\"\n", "\"A,B\": p", "is read as one set"},
        {"in.csv", "element,set\np,Go\nq,GO.\n", "Go: p; GO.: q", "look alike"},
        {"in.csv", "source,target\na,b\nb,c\n", "a b; b c", "an edge of a graph"},
        {"in.csv", "a,b\nb,c\n", "b: a; c: b", "stands in both columns"},
        {"in", "a,b\nb,c\nc,a\n", "a b; b c; a c"});
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(native_text),
                                       cmocka_unit_test(hif),
                                       cmocka_unit_test(lists_of_sets),
                                       cmocka_unit_test(zones),
                                       cmocka_unit_test(zones_in_a_table),
                                       cmocka_unit_test(hmetis_and_pace),
                                       cmocka_unit_test(graph6),
                                       cmocka_unit_test(matroids),
                                       cmocka_unit_test(matroids_by_sets),
                                       cmocka_unit_test(configurations),
                                       cmocka_unit_test(doubts_about_native_text),
                                       cmocka_unit_test(membership_tables),
                                       cmocka_unit_test(pairs)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
