/* The speed-up of `search` and `batch` with two jobs, in wall time. Beside it stands the most that
 * the machine can give: the speed-up of two unrelated runs of one job each. */
#include "tests/support/testing.h"

#include "base/budget.h"
#include "frontend/cli/cli.h"
#include "solvers/backends/external.h"

#include <math.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

enum { REPEATS = 7 };

static _Noreturn void run_silently(const char *command, const char *path, int jobs)
{
    hd_strings words = {0};
    hd_external_split(&words, hd_format("%s %s --jobs %d", command, path, jobs), NULL);
    _exit(hd_cli_run(words.count, (const char *const *)words.at, fopen("/dev/null", "w"), stderr));
}

static double seconds_for(const char *command, const char *path, int jobs, int copies)
{
    const double start = hd_clock();
    for (int i = 0; i < copies; i++)
        if (fork() == 0)
            run_silently(command, path, jobs);
    for (int i = 0, status = 0; i < copies; i++)
        assert_true(wait(&status) > 0 && status == 0);
    return hd_clock() - start;
}

static void compare(const char *command, const char *family, const char *path)
{
    double one = INFINITY, two = INFINITY, twice = INFINITY;
    for (int i = 0; i < REPEATS; i++) {
        one = fmin(one, seconds_for(command, path, 1, 1));
        two = fmin(two, seconds_for(command, path, 2, 1));
        twice = fmin(twice, seconds_for(command, path, 1, 2));
    }
    printf("| `%s` | `%s` | %.2f | %.2f | %.2f | %.2f |\n", command, family, one, two, one / two,
           2 * one / twice);
    fflush(stdout);
}

int main(void)
{
    static const char *const rows[][3] = {
        {"random-grids --rows 3 --columns 3 --count 15000", "search --show 0 --where paint",
         "batch paint"},
        {"graphs -n 8", "search --show 0 --where zykov", "batch zykov"},
        {"configurations -n 12", "search --show 0 --where lines", "batch lines"}};
    puts("| command | instances | 1 job, s | 2 jobs, s | speed-up | the machine's |");
    for (int i = 0; i < HD_LENGTH(rows); i++) {
        const char *path = scratch_file("instances.txt", run_cli("gen %s", rows[i][0]).out);
        compare(rows[i][1], rows[i][0], path);
        compare(rows[i][2], rows[i][0], path);
    }
    return 0;
}
