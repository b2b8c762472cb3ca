#include "frontend/cli/command.h"

#include "base/file.h"
#include "base/limits.h"
#include "frontend/cli/progress.h"
#include "frontend/search/line_reader.h"
#include "frontend/search/pool.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    hd_cli *cli;
    hd_line_reader input;
    int status;
    long long with_status[HD_EXIT_UNKNOWN + 1];
} batch;

/* A job is the line's number and then the line. A reply is an exit status in one byte, the JSON,
 * a line break, and what belongs on standard error. */
static int line_number(const hd_text *job)
{
    int number;
    memcpy(&number, job->bytes, sizeof number);
    return number;
}

static bool next_job(hd_text *job, void *context)
{
    batch *run = context;
    if (atomic_load(&hd_cli_interrupted) || !hd_line_reader_next(&run->input))
        return false;
    hd_text_append(job, (const char *)&run->input.number, sizeof run->input.number);
    hd_text_append(job, run->input.line.bytes, run->input.line.size);
    return true;
}

static bool job_is_ready(void *context)
{
    batch *run = context;
    return hd_line_reader_is_ready(&run->input);
}

static void write_reply(hd_text *reply, int status, json_t *json, const hd_text *job)
{
    json_object_set_new(json, "line", json_integer(line_number(job)));
    hd_text_append(reply, &(char){(char)status}, 1);
    hd_json_print(reply, json, false);
    hd_text_append(reply, "\n", 1);
    json_decref(json);
}

static void write_error(hd_text *reply, const hd_error *error, const hd_text *job, const batch *run)
{
    json_t *json = json_pack("{s:s, s:s, s:s, s:s}", "format", hd_result_format, "question",
                             run->cli->request->question->name, "answer", "error", "reason",
                             hd_error_message(error));
    write_reply(reply, hd_error_is_input(error) ? HD_EXIT_USAGE : HD_EXIT_FAULT, json, job);
    hd_text_print(reply, "%s\n", hd_error_message(error));
}

static bool store_proof(hd_result *result, const hd_cli *cli, int line, hd_error *error)
{
    const char *folder = hd_cli_value(cli, "proof");
    if (!folder || !hd_result_has_proof(result))
        return true;
    char *path = hd_format("%s/%d.proof", folder, line);
    const bool ok = hd_result_write_proof(result, path, error);
    free(path);
    return ok;
}

static bool prepare_proofs(hd_cli *cli)
{
    const char *folder = hd_cli_value(cli, "proof");
    if (!folder)
        return true;
    cli->request->options.certify = true;
    char *inside = hd_format("%s/1.proof", folder);
    const bool ok =
        mkdir(folder, 0777) == 0 || errno == EEXIST
            ? hd_file_check_folder(inside, &cli->error)
            : hd_fail(&cli->error, "%s: cannot make the folder: %s", folder, strerror(errno));
    free(inside);
    return ok;
}

static void work(hd_text *reply, const hd_text *job, void *context)
{
    const batch *run = context;
    const hd_request *request = run->cli->request;
    hd_error error = {0};
    hd_instance *instance =
        hd_instance_parse_line(request, job->bytes + sizeof(int), job->size - sizeof(int),
                               run->input.label, line_number(job), &error);
    hd_result *result =
        instance ? (hd_cli_has(run->cli, "relax") ? hd_relax : hd_solve)(request, instance, &error)
                 : NULL;
    if (instance && !result)
        hd_error_prefix(&error, "%s:%d: ", run->input.label, line_number(job));
    if (result && store_proof(result, run->cli, line_number(job), &error)) {
        const bool decided = hd_result_verdict(result) != HD_VERDICT_UNKNOWN;
        write_reply(reply, decided ? HD_EXIT_DECIDED : HD_EXIT_UNKNOWN, hd_result_to_json(result),
                    job);
    } else {
        write_error(reply, &error, job, run);
    }
    for (int i = 0; instance && hd_instance_note(instance, i); i++)
        hd_text_print(reply, "note: %s\n", hd_instance_note(instance, i));
    if (result && result->unproved)
        hd_text_print(reply, "note: %s:%d: the no has no proof. %s\n", run->input.label,
                      line_number(job), result->unproved);
    if (result && result->unproved_claim)
        hd_text_print(reply, "note: %s:%d: %s\n", run->input.label, line_number(job),
                      result->unproved_claim);
    hd_result_free(result);
    hd_instance_free(instance);
}

static void note_status(batch *run, int status)
{
    run->status = hd_cli_worse_status(run->status, status);
}

static bool take_reply(const hd_text *job, const hd_text *reply, void *context)
{
    batch *run = context;
    hd_text crash = {0};
    if (!reply) {
        hd_error error;
        hd_fail_internal(&error, "%s:%d: the worker died on this instance", run->input.label,
                         line_number(job));
        write_error(&crash, &error, job, run);
        reply = &crash;
    }
    note_status(run, reply->bytes[0]);
    long long *counts = run->with_status;
    counts[(int)reply->bytes[0]]++;
    hd_progress_report(run->cli, "%lld decided, %lld unknown, %lld in error",
                       counts[HD_EXIT_DECIDED], counts[HD_EXIT_UNKNOWN],
                       counts[HD_EXIT_FAULT] + counts[HD_EXIT_USAGE]);
    const char *json = reply->bytes + 1, *messages = strchr(json, '\n') + 1;
    fwrite(json, 1, (size_t)(messages - json), run->cli->out);
    fputs(messages, run->cli->err);
    hd_text_clear(&crash);
    return true;
}

static bool flush_results(void *context)
{
    const batch *run = context;
    return fflush(run->cli->out) == 0;
}

static void run_in_this_process(batch *run)
{
    hd_text job = {0}, reply = {0};
    for (bool go_on = true; go_on && next_job(&job, run); job.size = reply.size = 0) {
        work(&reply, &job, run);
        go_on = take_reply(&job, &reply, run) && flush_results(run);
    }
    hd_text_clear(&job);
    hd_text_clear(&reply);
}

static int run_batch(hd_cli *cli)
{
    if (!hd_cli_has(cli, "layout") && !cli->request->options.zones)
        cli->request->options.layout = HD_LAYOUT_PLAIN;
    batch run = {.cli = cli};
    hd_pool pool = {1,    &hd_cli_interrupted, &run,         next_job,
                    work, take_reply,          job_is_ready, flush_results};
    bool ok = hd_cli_integer(&pool.workers, cli, "jobs", 1, HD_MAX_JOBS) && prepare_proofs(cli) &&
              hd_line_reader_open(&run.input, cli->operands.at[0], cli->request->question->kind,
                                  &cli->error);
    if (ok && pool.workers == 1)
        run_in_this_process(&run);
    else if (ok)
        ok = hd_pool_run(&pool, &cli->error);
    if (atomic_load(&hd_cli_interrupted)) {
        fputs("interrupted: the remaining lines have no result\n", cli->err);
        note_status(&run, HD_EXIT_UNKNOWN);
    } else if (ok && run.input.fault) {
        ok = hd_line_reader_fail(&run.input, &cli->error);
    }
    hd_line_reader_close(&run.input);
    return ok ? run.status : hd_cli_report_error(cli);
}

static const hd_cli_option options[] = {
    {"jobs", 'j', "N", "solve N instances at once; the order is kept"},
    {"relax", 0, NULL, "draw all but the fewest hyperedges of each instance"},
    {"proof", 0, "FOLDER", "store the evidence for each no there, as LINE.proof"},
    {0}};

const hd_command hd_command_batch = {
    .name = "batch",
    .operands = "QUESTION FILE [--jobs N]",
    .summary = "an instance a line in, a JSON result a line out",
    .details =
        "In a line, ; ends a hyperedge and / ends a grid's row. Blank lines and comments are\n"
        "skipped. A bad line gives \"answer\": \"error\", and the rest still run. Drawings have\n"
        "the plain layout unless you ask for --layout tidy, or for the true areas of --zones.\n\n"
        "  hyperdraw batch simple cases.txt --timeout 10 --jobs 4 > results.jsonl\n",
    .takes = HD_TAKES_QUESTION,
    .least_operands = 1,
    .most_operands = 1,
    .options = options,
    .run = run_batch};
