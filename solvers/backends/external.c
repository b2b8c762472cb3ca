#include "solvers/backends/external.h"

#include "base/file.h"
#include "base/limits.h"
#include "solvers/backends/child.h"
#include "solvers/backends/process_tree.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { CANNOT_START = 127 };

typedef struct {
    hd_strings words;
    char *folder, *formula_path, *result_path;
} job;

bool hd_external_split(hd_strings *words, const char *command, hd_error *error)
{
    for (const char *at = command + strspn(command, " \t"); *at; at += strspn(at, " \t")) {
        hd_text word = {0};
        char quote = '\0';
        for (; *at && (quote || !strchr(" \t", *at)); at++) {
            if (*at == quote)
                quote = '\0';
            else if (!quote && strchr("'\"", *at))
                quote = *at;
            else
                hd_text_append(&word, at, 1);
        }
        HD_PUSH(words, hd_text_take(&word));
        if (quote)
            return hd_fail(error, "--external: a quote is never closed in `%s`", command);
    }
    return words->count > 0 || hd_fail(error, "--external needs a command, such as 'kissat -q'");
}

static bool substitute(hd_strings *words, const char *mark, const char *path)
{
    bool found = false;
    for (int i = 0; i < words->count; i++) {
        const char *at = strstr(words->at[i], mark);
        if (!at)
            continue;
        char *word =
            hd_format("%.*s%s%s", (int)(at - words->at[i]), words->at[i], path, at + strlen(mark));
        free(words->at[i]);
        words->at[i] = word;
        found = true;
    }
    return found;
}

static int execute(void *context)
{
    char *const *words = ((job *)context)->words.at;
    execvp(words[0], words);
    const char *cause = strerror(errno);
    hd_file_write_all(STDERR_FILENO, cause, strlen(cause));
    return CANNOT_START;
}

static void remove_files(void *context)
{
    const job *run = context;
    unlink(run->formula_path);
    unlink(run->result_path);
    rmdir(run->folder);
}

static int execute_guarded(void *context)
{
    return hd_process_tree_guard(execute, remove_files, context);
}

static bool collect(hd_text *output, const hd_child *child, const char *program,
                    const char *result_path, bool is_smt, hd_error *error)
{
    const char *complaint = child->complaints.bytes;
    const int length = (int)HD_MIN(strcspn(complaint, "\n"), 200);
    if (child->output.size > HD_MAX_FILE_BYTES)
        return hd_fail(error, "the solver `%s` printed more than the file size limit of %d MB",
                       program, HD_MAX_FILE_BYTES >> 20);
    if (child->signal)
        return hd_fail(error, "the solver `%s` was ended by a signal: %s", program,
                       strsignal(child->signal));
    if (child->exit_status == CANNOT_START)
        return hd_fail(error, "cannot start the solver `%s`: %.*s", program, length, complaint);
    if (!result_path || !hd_file_read(output, result_path, NULL))
        hd_text_append(output, child->output.bytes, child->output.size);
    return output->size > 0 ||
           hd_fail(
               error,
               "the solver `%s` ended with status %d and no answer%s%.*s. This question needs %s",
               program, child->exit_status, length ? ": " : "", length, complaint,
               is_smt ? "an SMT solver that reads SMT-LIB 2, such as z3 or cvc5"
                      : "a SAT solver that reads DIMACS CNF, such as cadical");
}

static bool run_job(hd_text *output, job *run, const hd_text *formula, hd_budget *budget,
                    hd_error *error)
{
    if (!substitute(&run->words, "{in}", run->formula_path))
        HD_PUSH(&run->words, hd_string_copy(run->formula_path));
    const char *result_path =
        substitute(&run->words, "{out}", run->result_path) ? run->result_path : NULL;
    HD_PUSH(&run->words, NULL);
    hd_child child = {0};
    const bool ok =
        hd_file_write(run->formula_path, formula->bytes, formula->size, error) &&
        hd_child_run(&child, execute_guarded, run, budget, error) &&
        (child.stopped || collect(output, &child, run->words.at[0], result_path,
                                  hd_text_ends_with(run->formula_path, ".smt2"), error));
    hd_child_clear(&child);
    return ok;
}

bool hd_external_run(hd_text *output, const char *command, const hd_text *formula,
                     const char *ending, hd_budget *budget, hd_error *error)
{
    hd_text_append(output, "", 0);
    const char *temporary = getenv("TMPDIR");
    job run = {.folder =
                   hd_format("%s/hyperdraw-XXXXXX", temporary && *temporary ? temporary : "/tmp")};
    bool ok = hd_external_split(&run.words, command, error);
    if (ok && !mkdtemp(run.folder))
        ok = hd_fail(error, "%s: cannot make a temporary folder: %s", run.folder, strerror(errno));
    if (ok) {
        run.formula_path = hd_format("%s/formula%s", run.folder, ending);
        run.result_path = hd_format("%s/result", run.folder);
        ok = run_job(output, &run, formula, budget, error);
        remove_files(&run);
    }
    hd_strings_clear(&run.words);
    free(run.folder);
    free(run.formula_path);
    free(run.result_path);
    return ok;
}
