/* Runs every route on seeded families, a process an instance, and rewrites the measured part of the
 * performance page and its plot. Usage: routes_bench PROGRAM PAGE.md PLOT.svg [SECONDS] */
#include "base/file.h"
#include "decode/pictures/formats/figure.h"
#include "decode/pictures/legend.h"
#include "decode/pictures/palette.h"
#include "solvers/backends/external.h"
#include "tests/support/cactus.h"
#include "tests/support/testing.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum { INSTANCES = 10, ROUTES = 5, PLAIN = ROUTES - 1 };

/* A family's %1$d is the size, and its %2$d the number of hyperedges. */
static const struct {
    const char *question, *title, *family;
    int sizes[INSTANCES / 2];
    double edges_a_vertex;
} suites[] = {
    {"support", "dense", "random -n %1$d -m %2$d --min-size 3 --rank 5", {8, 9, 10, 11, 12}, 4.2},
    {"simple", "dense", "random -n %1$d -m %2$d --min-size 3 --rank 5", {6, 7, 8, 9, 10}, 4.5},
    {"support",
     "sparse",
     "random -n %1$d -m %2$d --min-size 3 --rank 4",
     {20, 40, 100, 300, 1000},
     1.1},
    {"compact",
     "planted and sparse",
     "planted-compact -n %1$d -m %2$d --rank 20",
     {100, 200, 400, 700, 1000},
     0.2},
    {"compact", "planted", "planted-compact -n %1$d -m %2$d --rank 16", {10, 20, 40, 80, 160}, 0.5},
    {"zykov", "planted", "planted-zykov -n %1$d -m %2$d", {10, 20, 40, 80, 160}, 1},
    {"paint", "planted", "planted-paint --rows %1$d --columns %1$d", {3, 6, 12, 24, 48}, 0},
    {"lines",
     "triples",
     "random -n %1$d -m %2$d --min-size 3 --rank 3 --linear",
     {7, 9, 11, 13, 15},
     1.35},
    {"segments", "planted", "planted-segments -n %1$d -m %2$d", {6, 10, 14, 20, 30}, 1.3},
    {"segments --strict --crossing-free",
     "planted",
     "planted-strict-crossing-free -n %1$d -m %2$d",
     {6, 10, 14, 20, 30},
     1.3}};

static const struct {
    const char *name, *flags;
} routes[ROUTES] = {{"auto", ""},
                    {"sat: CaDiCaL", "--method sat --solver cadical"},
                    {"sat: PicoSAT", "--method sat --solver picosat"},
                    {"sat: Z3", "--method sat --solver z3"},
                    {"plain formula", NULL}};

static const char first_mark[] = "<!-- measured -->\n", last_mark[] = "<!-- end of measured -->";

typedef struct {
    hd_answer answer;
    double seconds; /* of processor time */
    long megabytes;
} run;

typedef struct {
    const char *program, *instance, *output;
    double cap;
    hd_text table;
    hd_figure plot;
} bench;

static _Noreturn void give_up(const char *what, const char *detail)
{
    fprintf(stderr, "routes_bench: %s: %s\n", what, detail);
    exit(EXIT_FAILURE);
}

static _Noreturn void become(const bench *self, const char *command)
{
    hd_strings words = {0};
    hd_external_split(&words, command, NULL);
    HD_PUSH(&words, NULL);
    dup2(open(self->output, O_WRONLY | O_CREAT | O_TRUNC, 0600), STDOUT_FILENO);
    const struct timeval cap = {(time_t)self->cap, (suseconds_t)(fmod(self->cap, 1) * 1e6)};
    setitimer(ITIMER_REAL, &(struct itimerval){.it_value = cap}, NULL);
    execvp(words.at[0], words.at);
    _exit(127);
}

/* Takes over the command. The answer is read from the first word that it prints. */
static run time_command(const bench *self, char *command)
{
    const pid_t process = fork();
    if (process == 0)
        become(self, command);
    int status = 0;
    struct rusage usage;
    if (process < 0 || wait4(process, &status, 0, &usage) < 0 ||
        (WIFSIGNALED(status) && WTERMSIG(status) != SIGALRM) ||
        (WIFEXITED(status) && WEXITSTATUS(status) == 127))
        give_up("this crashed or could not start", command);
    char *said = file_text(self->output), *word = said + (strncmp(said, "s ", 2) ? 0 : 2);
    word[strcspn(word, ":\n")] = 0;
    const hd_answer answer = hd_text_is_one_of(word, "yes|sat|satisfiable")      ? HD_YES
                             : hd_text_is_one_of(word, "no|unsat|unsatisfiable") ? HD_NO
                                                                                 : HD_UNKNOWN;
    free(said);
    free(command);
    struct timeval spent;
    timeradd(&usage.ru_utime, &usage.ru_stime, &spent);
    const double seconds = (double)spent.tv_sec + 1e-6 * (double)spent.tv_usec;
    return (run){answer, answer == HD_UNKNOWN ? self->cap : seconds, usage.ru_maxrss / 1024};
}

/* Only the solver is timed. A formula that is too large to write counts as undecided. */
static run time_plain_formula(const bench *self, const char *question)
{
    hd_request *request = request_for(question);
    const bool smt = request->question->language == HD_FORMULA_SMT;
    const bool reduces = hd_request_set(request, "plain", NULL, NULL);
    hd_request_free(request);
    const char *formula = scratch_path(smt ? "plain.smt2" : "plain.cnf");
    remove(formula);
    time_command(self, hd_format("'%s' encode %s %s '%s' -o '%s'", self->program, question,
                                 reduces ? "--plain" : "", self->instance, formula));
    if (access(formula, R_OK) != 0)
        return (run){HD_UNKNOWN, self->cap, 0};
    return time_command(self, hd_format("%s '%s'", smt ? "z3" : "cadical -q -n", formula));
}

static run time_route(const bench *self, const char *question, int route)
{
    if (route == PLAIN)
        return time_plain_formula(self, question);
    return time_command(self, hd_format("'%s' solve %s %s --layout plain '%s'", self->program,
                                        question, routes[route].flags, self->instance));
}

static void write_instance(const bench *self, int suite, int index)
{
    const int size = suites[suite].sizes[index / 2];
    char *family =
        hd_format(suites[suite].family, size, (int)(size * suites[suite].edges_a_vertex));
    const cli_run made = run_cli("gen %s --seed %d", family, index);
    if (made.status != 0 || !hd_file_write(self->instance, made.out, strlen(made.out), NULL))
        give_up(family, made.err);
    free(family);
}

static void run_suite(bench *self, int suite)
{
    const char *question = suites[suite].question;
    cactus_times times[ROUTES] = {0};
    run totals[ROUTES] = {0};
    int answers[3] = {0};
    for (int index = 0; index < INSTANCES; index++) {
        write_instance(self, suite, index);
        hd_answer agreed = HD_UNKNOWN;
        for (int route = 0; route < ROUTES; route++) {
            const run one = time_route(self, question, route);
            totals[route].seconds += one.seconds;
            totals[route].megabytes = HD_MAX(totals[route].megabytes, one.megabytes);
            if (one.answer == HD_UNKNOWN)
                continue;
            if (agreed != HD_UNKNOWN && agreed != one.answer)
                give_up("the routes disagree on", file_text(self->instance));
            agreed = one.answer;
            HD_PUSH(&times[route], one.seconds);
        }
        answers[agreed]++;
    }
    const size_t row = self->table.size;
    hd_text_print(&self->table, "| `%s`, %s, %d to %d | %d, %d |", question, suites[suite].title,
                  suites[suite].sizes[0], suites[suite].sizes[INSTANCES / 2 - 1], answers[HD_YES],
                  answers[HD_NO]);
    for (int route = 0; route < ROUTES; route++)
        hd_text_print(&self->table, " **%d**, %.2f s, %ld MB |", times[route].count,
                      totals[route].seconds, totals[route].megabytes);
    hd_text_print(&self->table, " %.0f× |\n", totals[PLAIN].seconds / totals[0].seconds);
    fputs(self->table.bytes + row, stdout);
    fflush(stdout);
    cactus_add(&self->plot.scene, suite, question, times, ROUTES, INSTANCES, self->cap);
    for (int route = 0; route < ROUTES; route++)
        HD_CLEAR(&times[route]);
}

static void start_table(bench *self)
{
    hd_text processors = {0};
    const char *model = hd_file_read(&processors, "/proc/cpuinfo", NULL)
                            ? strstr(processors.bytes, "model name")
                            : NULL;
    model = model ? strchr(model, ':') + 2 : "an unnamed processor";
    hd_text_print(&self->table, "Measured with `./build.sh bench %g` on %.*s, with %ld cores.\n\n",
                  self->cap, (int)strcspn(model, "\n"), model, sysconf(_SC_NPROCESSORS_ONLN));
    hd_text_clear(&processors);
    hd_text_print(&self->table, "| family and sizes | yes, no |");
    for (int route = 0; route < ROUTES; route++)
        hd_text_print(&self->table, " %s |", routes[route].name);
    hd_text_print(&self->table, " plain ÷ auto |\n|---|---|---|---|---|---|---|---|\n");
    fputs(self->table.bytes, stdout);
}

static void save_plot(bench *self, const char *path)
{
    hd_legend_entry entries[ROUTES];
    for (int route = 0; route < ROUTES; route++)
        entries[route] = (hd_legend_entry){routes[route].name, hd_palette_stroke(route, 1.6), -1};
    hd_legend_add(&self->plot.scene, entries, ROUTES, 9);
    self->plot.title = hd_string_copy("Instances decided by each route, against the time for each");
    hd_error error;
    if (!hd_figure_save(&self->plot, path, &error))
        give_up(path, error.message);
    hd_figure_clear(&self->plot);
}

int main(int count, char **arguments)
{
    bench self = {.cap = 3, .instance = scratch_path("instance"), .output = scratch_path("said")};
    if (count < 4 ||
        (count > 4 && !(hd_text_to_double(&self.cap, arguments[4]) && self.cap >= 0.1)))
        give_up("usage", "routes_bench PROGRAM PAGE.md PLOT.svg [SECONDS, at least 0.1]");
    self.program = arguments[1];
    char *page = file_text(arguments[2]);
    const char *start = strstr(page, first_mark), *end = start ? strstr(start, last_mark) : NULL;
    if (!end)
        give_up(arguments[2], "the comments round the measured part are missing");
    start_table(&self);
    for (int suite = 0; suite < HD_LENGTH(suites); suite++)
        run_suite(&self, suite);
    save_plot(&self, arguments[3]);
    char *rewritten =
        hd_format("%.*s%s%s\n%s", (int)(start - page), page, first_mark, self.table.bytes, end);
    hd_error error;
    if (!hd_file_write(arguments[2], rewritten, strlen(rewritten), &error))
        give_up(arguments[2], error.message);
    free(rewritten);
    free(page);
    hd_text_clear(&self.table);
    return EXIT_SUCCESS;
}
