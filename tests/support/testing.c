#include "tests/support/testing.h"

#include "base/file.h"
#include "frontend/cli/cli.h"
#include "frontend/cli/command.h"
#include "solvers/backends/external.h"

#include <ftw.h>

static char *last_out, *last_err;
static char scratch_folder[] = "/tmp/hyperdraw-test-XXXXXX";
static hd_strings scratch_paths;

cli_run run_cli(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *line = hd_format_list(format, arguments);
    va_end(arguments);
    hd_strings words = {0};
    hd_external_split(&words, line, NULL);
    free(last_out);
    free(last_err);
    size_t out_size, err_size;
    FILE *out = open_memstream(&last_out, &out_size), *err = open_memstream(&last_err, &err_size);
    const int status = hd_cli_run(words.count, (const char *const *)words.at, out, err);
    fclose(out);
    fclose(err);
    hd_strings_clear(&words);
    free(line);
    return (cli_run){status, last_out, last_err};
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place)
{
    return remove(path);
}

static void remove_scratch(void)
{
    nftw(scratch_folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    hd_strings_clear(&scratch_paths);
}

const char *scratch_path(const char *name)
{
    if (scratch_paths.count == 0) {
        assert_non_null(mkdtemp(scratch_folder));
        atexit(remove_scratch);
    }
    HD_PUSH(&scratch_paths, hd_format("%s/%s", scratch_folder, name));
    return HD_LAST(&scratch_paths);
}

const char *scratch_bytes(const char *name, const char *bytes, size_t size)
{
    const char *path = scratch_path(name);
    assert_true(hd_file_write(path, bytes, size, NULL));
    return path;
}

const char *scratch_file(const char *name, const char *text)
{
    return scratch_bytes(name, text, strlen(text));
}

char *file_text(const char *path)
{
    hd_text text = {0};
    hd_error error;
    if (!hd_file_read(&text, path, &error))
        fail_msg("%s", error.message);
    return hd_text_take(&text);
}

hd_request *request_for(const char *question)
{
    static const hd_command any = {.name = "test", .operands = "", .takes = HD_TAKES_QUESTION};
    char *line = hd_format("--layout plain %s", question);
    hd_strings words = {0};
    hd_cli cli = {0};
    if (!hd_external_split(&words, line, &cli.error) ||
        !hd_cli_parse(&cli, &any, words.count, (const char *const *)words.at))
        fail_msg("%s: %s", question, cli.error.message);
    hd_request *request = cli.request;
    request->interrupt = &request->own_interrupt;
    cli.request = NULL;
    hd_cli_clear(&cli);
    hd_strings_clear(&words);
    free(line);
    return request;
}

static hd_instance *instance_of(const hd_kind *kind, const char *text)
{
    const hd_question reader = {.kind = kind};
    const hd_request request = {.question = &reader};
    hd_error error;
    hd_instance *instance =
        text[0] == '@' && strncmp(text, "@vertices", 9) != 0
            ? hd_instance_read(&request, text, &error)
            : hd_instance_parse_line(&request, text, strlen(text), "<test>", 1, &error);
    if (!instance)
        fail_msg("%s: %s", text, error.message);
    return instance;
}

hd_result *solve_text(const char *question, const char *text)
{
    hd_request *request = request_for(question);
    hd_instance *instance = instance_of(request->question->kind, text);
    hd_error error;
    hd_result *result = hd_solve(request, instance, &error);
    if (!result)
        fail_msg("%s on %s: %s", question, text, error.message);
    hd_instance_free(instance);
    hd_request_free(request);
    return result;
}

hd_answer answer_for(const char *question, const char *text)
{
    hd_result *result = solve_text(question, text);
    const hd_answer answer = result->outcome.answer;
    hd_result_free(result);
    return answer;
}

hd_hypergraph *hypergraph_of(const char *text)
{
    hd_instance *instance = instance_of(&hd_hypergraph_kind, text);
    hd_hypergraph *hypergraph = instance->data;
    instance->data = NULL;
    hd_instance_free(instance);
    return hypergraph;
}

int scaled(int rounds)
{
    const char *text = getenv("HD_TEST_MULTIPLIER");
    double multiplier;
    return text && hd_text_to_double(&multiplier, text) ? (int)(rounds * multiplier) : rounds;
}

char *generated(const char *family, int seed)
{
    const char *out = run_cli("gen %s --seed %d", family, seed).out;
    return hd_format("%.*s", (int)strcspn(out, "\n"), out);
}

json_t *solved_json(const char *question, const char *text)
{
    hd_result *result = solve_text(question, text);
    json_t *json = hd_result_to_json(result), *copy = json_deep_copy(json);
    json_decref(json);
    hd_result_free(result);
    return copy;
}

hd_verdict verdict_on(const json_t *json)
{
    hd_result *result = hd_result_from_json(json, NULL);
    assert_non_null(result);
    const hd_verdict verdict = hd_result_check(result, NULL);
    hd_result_free(result);
    return verdict;
}
