/* One set system, as each kind of its owners would write it. */
#include "tests/support/reading.h"

#include "base/random.h"
#include "instances/formats/format.h"

static void assert_zones(const char *name, const char *text, const char *flags, const char *wanted)
{
    const cli_run run = run_cli("convert %s --to zones %s", scratch_file(name, text), flags);
    if (strcmp(run.out, wanted) != 0)
        fail_msg("%s\ngives:\n%s%s", text, run.out, run.err);
}

static void zones_with_their_sizes(void **state)
{
    static const char *const forms[] = {
        "Tea : 4\nMilk : 1.5\nTea&Milk : 2\n",
        "Drinks\nTea: 4\nMilk: 1.5\nTea & Milk: 2\n",
        "Tea=4, Milk=1.5, Tea&Milk=2",
        "Tea = 4; Milk = 1,5; Tea Milk = 2",
        "\"Tea\"=4,\n\"Milk\"=1.5, # few\n\"Tea&Milk\"=2,\n",
        "fit <- euler(c(Tea = 4L, 'Milk' = 1.5,\n  `Tea&Milk` = 2), shape = \"ellipse\")",
        "library(eulerr)\neuler(c(Tea = 6, Milk = 3.5, \"Tea&Milk\" = 2), input = \"union\")",
        "sizes = {\"Tea\": 4, \"Milk\": 1.5, \"Tea&Milk\": 2}",
        "Tea,Milk,count\nFalse,True,1.5\nTrue,False,4\nFalse,False,0\nTrue,True,2\n",
        "\"\",\"Tea\",\"Milk\",\"Freq\"\n\"1\",1,0,4\n\"2\",0,1,1.5\n\"3\",1,1,2\n",
        "Tea,Milk,size,share\n1,0,4,53%\n0,1,1.5,20%\n1,1,2,27%\nTotal,,7.5,100%\n",
        "var s = [{sets:[Tea], size:6}, {sets:[Milk], size:3.5}, {sets:[Milk,Tea], size:2}];"};
    static const char wanted[] = "Tea 4\nMilk 1.5\nTea Milk 2\n";
    for (int i = 0; i < HD_LENGTH(forms); i++) {
        assert_zones("in", forms[i], "", wanted);
        assert_zones("in.zones", forms[i], "", wanted);
    }
    assert_zones("in.json", "{\"Tea\": 4, \"Milk\": 1.5, \"Tea&Milk\": 2}", "", wanted);
    assert_zones("in", "Tea 6\nMilk 3.5\nTea Milk 2", "--format venn", wanted);
    assert_zones("in", "[{sets: [A], size: 1}, {sets: [A, B], size: 2}]", "--format zones",
                 "A 1\nA B 2\n");
    assert_zones("in", "\"R&D\" = 3\n\"Sales\" = 1", "", "\"R&D\" 3\nSales 1\n");
    assert_zones("in.zones", "A B 1\nB A 2", "", "A B 3\n");
    ASSERT_READINGS(
        {"in", "A: 1\nB: 1", "A: 1; B: 1"}, {"in", "c(A = -1)", NULL, "a number from 0"},
        {"in", "{'10': 3, '01': 2, '11': 1}", NULL, "stands where a set should"},
        {"in", "[{sets: [A], size: 1},\n{sets: [A, B], size: 2}]", NULL, "in:1: A has size 1, but"},
        {"in", "[{sets: [A], size: 1}, {sets: [A], size: 2}]", NULL, "another size"},
        {"in", "[{sets: [A], size: many}]", NULL, "a number from 0"});
}

enum { SETS = 4, ZONES = 1 << SETS };

static void print_zone(hd_text *text, int zone, const char *joiner)
{
    for (int s = 0, count = 0; s < SETS; s++)
        if (zone >> s & 1)
            hd_text_print(text, "%s%c", count++ ? joiner : "", 'A' + s);
}

static void overlaps_are_subtracted(void **state)
{
    hd_random random = {3};
    for (int round = 0; round < scaled(30); round++) {
        int sizes[ZONES];
        for (int zone = 0; zone < ZONES; zone++)
            sizes[zone] = hd_random_below(&random, 3);
        hd_text alone = {0}, with_overlaps = {0};
        for (int zone = 1; zone < ZONES; zone++) {
            int sum = 0;
            for (int other = zone; other < ZONES; other++)
                sum += (other & zone) == zone ? sizes[other] : 0;
            print_zone(&alone, zone, "&");
            hd_text_print(&alone, " = %d\n", sizes[zone]);
            hd_text_print(&with_overlaps, "%s{sets: [", zone == 1 ? "[" : "");
            print_zone(&with_overlaps, zone, ", ");
            hd_text_print(&with_overlaps, "], size: %d}%c", sum, zone + 1 < ZONES ? ',' : ']');
        }
        char *wanted = hd_string_copy(
            run_cli("convert %s --to zones", scratch_file("a.zones", alone.bytes)).out);
        assert_true(wanted[0]);
        assert_zones("b.json", with_overlaps.bytes, "", wanted);
        free(wanted);
        hd_text_clear(&alone);
        hd_text_clear(&with_overlaps);
    }
}

static const char both[] = "A: p q r; B: q s";

static void a_set_a_row(void **state)
{
    ASSERT_READINGS(
        {"in.gmt", "A\tsome text, \"odd\tp\tq\tr\t\nB\t\tq\ts", both},
        {"in", "A\thttp://example.org/A\tp\tq\tr\nB\tna\tq\ts", both},
        {"in", "A\t\tp,1.0\tq,0.5\tr,1.0\nB\t\tq,1.0\ts,1.0", both, "read as gmt"},
        {"in.gmt", "A p q", NULL, "in.gmt:1: no tab"}, {"in.ivenn", "A:p,q,r;B:q,s", both},
        {"in.ivenn", "A p", NULL, "`Name:a,b,c;`"},
        {"in", "Set 1:GO:7,p;\nB:p,q;", "\"Set 1\": \"GO:7\" p; B: p q", "read as ivenn"},
        {"in.csv", "A,p,q,r\nB,q,s,\n", both, "with its name first"},
        {"in.csv", "B,q,s\nA,p,q,r\n", "B: q s; A: q p r", "with its name first"},
        {"in", "set;members\nA;p;q;r\nB;q;s;NA\n", both, "read as a header", "rows"},
        {"in.csv", "A,p,q\nB,q,r\n", NULL, "--format rows"},
        {"in.csv", "A,a,b\nB,c,d,e\nC,d,f\n", NULL, "--format rows"},
        {"in", "A,a,b\nB,c,d,e\nC,d,f\n", "A: a b; B: c d e; C: d f", NULL, "rows"},
        {"in", "A\tp\tq\nB\tq\n", "A p q; q B", "--format rows"});
}

static void a_set_a_column(void **state)
{
    ASSERT_READINGS(
        {"in.csv", "A,B\np,q\nq,s\nr,\n", both, "each column is read as a set"},
        {"in", "A\tB\np\tq\nq\ts\nr\t\n", both, "read as columns"},
        {"in.csv", "\"\",\"A\",\"B\"\n1,p,q\n2,q,s\n3,r,NA\n", both, "--keep-na"},
        {"in.csv", "A,B\np,q\nq,NA\n", "A: p q; B: q NA", NULL, "columns", {.keep_na = true}},
        {"in.csv", "A,B\n7,8\n8,9\n5,\n", "A: 7 8 5; B: 8 9", "each column"},
        {"in", "a,b,c\nd,e\nf\n", "a b c; d e; f"});
}

static void long_columns_differ_only_at_their_ends(void **state)
{
    hd_text text = {0};
    hd_text_print(&text, "A,B,C\n");
    for (int i = 0; i < 700; i++)
        hd_text_print(&text, "g%d,g%d,h%d\n", i, i + 100, i);
    hd_text_print(&text, ",,last\n");
    assert_zones("long.csv", text.bytes, "", "A 100\nB 100\nC 701\nA B 600\n");
    hd_text_clear(&text);
}

static void tags(void **state)
{
    ASSERT_READINGS(
        {"in.csv", "Title,Genres\np,A\nq,\"A, B\"\nr,A\ns,B\n", both,
         "\"Genres\" is read as the sets"},
        {"in", "who\tclubs\np\tA\nq\tA;B\nr\tA\ns\tB\n", both, "read as tags"},
        {"in.csv", "id,title,kinds\n1,p,A\n2,q,A|B\n3,r,A\n4,s,B\n", both, "of each \"title\""},
        {"in.csv", "name,tags\np,['A']\nq,\"['A', 'B']\"\nr,['A']\ns,['B']\n", both, "the sets"},
        {"in.csv", "team,members\nA,p|q|r\nB,q|s\n", both, "is read as the elements"},
        {"in", "p,A\nq,A|B\nr,A\ns,B\n", both, "no header", "tags"},
        {"in.csv", "name,tags\np,A|B\nq,NA\nr,\n", "A: p; B: p; @vertices q r", "--keep-na"},
        {"in.csv", "element,set\np,\"A, B\"\nq,\"A, B\"\n", "\"A, B\": p q", "--format tags"});
}

static void tables_with_gaps_counts_and_repeats(void **state)
{
    static const char counts[] = "id,A,B\np,3,0\nq,1,7\nr,2,0\ns,0,1\n";
    static const char repeats[] = "id,A,B\np,1,0\nq,1,0\nr,1,0\nq,1,1\ns,0,1\n";
    ASSERT_READINGS(
        {"in", "id,A,B\np,1.0,NA\nq,1,1\nr,1,NaN\ns,n/a,1\n", both},
        {"in.csv", "id,A\nNA,1\nq,0\n", "A: NA; @vertices q"},
        {"in.csv", "element,set\np,A\nq,NA\n", "A: p; @vertices q", "--keep-na"},
        {"in.csv", counts, NULL, "--counts"}, {"in", counts, NULL, "--counts"},
        {"in", counts, both, .options.counts = true},
        {"in", "A,B,id\n3,0,p\n3,7,q\n2,0,r\n0,1,s\n", both, .options.counts = true},
        {"in", "id,A\np,3\nq,#REF!\nr,2\n", NULL, "in:3: column \"A\" holds",
         .options.counts = true},
        {"in.csv", "id,A,B,C\np,3,0,1\nq,0,2,0\n", NULL, "--counts"},
        {"in.csv", "id,A,B,C\np,3,0,1\nq,0,2,0\n", "C: p; @vertices q", "--counts", "table"},
        {"in.csv", repeats, NULL, "--merge-rows"},
        {"in", repeats, both, .options.merge_rows = true});
    const cli_run run = run_cli("solve zykov %s --counts --json", scratch_file("c.csv", counts));
    assert_int_equal(run.status, 0);
    assert_null(strstr(run.out, "counts")); /* it is no part of the question */
}

static void grids_by_position(void **state)
{
    const char *in = scratch_file(
        "g.csv", "name,code,col,row,Tea,Milk\nAa,A,3,2,1,0\nBb,B,4,2,yes,yes\nCc,C,4,3,NA,1\n");
    json_t *result = json_loads(run_cli("solve paint %s --json", in).out, 0, NULL);
    json_t *wanted = json_loads(
        "{\"rows\": [\"rp\", \".b\"], \"sets\": {\"r\": \"Tea\", \"b\": \"Milk\"}, \"labels\": ["
        "{\"cell\": [0, 0], \"text\": \"A\"}, {\"cell\": [0, 1], \"text\": \"B\"}, {\"cell\": [1, "
        "1], \"text\": \"C\"}]}",
        0, NULL);
    assert_true(json_equal(json_object_get(result, "instance"), wanted));
    json_decref(result);
    json_decref(wanted);
    static const char *const faults[][2] = {
        {"row,col,A\n1,1,1\n1,1,0\n", "g.csv:3: row 1, column 1 is taken already"},
        {"row,col,A\n1.5,1,1\n", "a position is a whole number"},
        {"row,col,code\n1,1,AA\n", "0 columns hold memberships"},
        {"row,col,A,B\n1,1,1,0\n1,2,1,1\n1,3,0,ys\n", "g.csv:4: column \"B\" holds \"ys\""},
        {"row,col,A\n1,1,1\n9999,9999,1\n", "over the limit"}};
    for (int i = 0; i < HD_LENGTH(faults); i++)
        assert_contains(run_cli("solve paint %s", scratch_file("g.csv", faults[i][0])).err,
                        faults[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(zones_with_their_sizes),
                                       cmocka_unit_test(overlaps_are_subtracted),
                                       cmocka_unit_test(a_set_a_row),
                                       cmocka_unit_test(a_set_a_column),
                                       cmocka_unit_test(long_columns_differ_only_at_their_ends),
                                       cmocka_unit_test(tags),
                                       cmocka_unit_test(tables_with_gaps_counts_and_repeats),
                                       cmocka_unit_test(grids_by_position)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
