/* What the handles of hyperdraw.h hold, for the front end's own use. */
#ifndef HD_FRONTEND_HANDLES_H
#define HD_FRONTEND_HANDLES_H

#include "frontend/hyperdraw.h"
#include "frontend/question.h"
#include "instances/hypergraph/hypergraph.h"

struct hd_request {
    const hd_question *question;
    hd_options options;
    atomic_bool own_interrupt;
    const atomic_bool *interrupt; /* its own, unless several requests share one */
};

struct hd_instance {
    const hd_kind *kind;
    void *data;
    hd_strings notes;
    const char *format; /* in which it was read, or NULL */
    atomic_int references;
};

/* A new line such as "read as table: 20 elements, 3 sets, 6 zones". */
char *hd_instance_summary(const hd_instance *instance);

struct hd_result {
    const hd_question *question;
    hd_options options;
    hd_instance *instance;
    void *dual;           /* what the question saw, under --dual */
    hd_hypergraph *zones; /* what it saw in place of that, under --zones */
    bool stored;          /* it was read from JSON, so nothing has judged it yet */
    hd_budget budget;
    hd_outcome outcome;
    double seconds;
    char *proof_path;     /* the file that holds the evidence, or NULL */
    json_t *part;         /* how the instance was cut from the user's, or NULL */
    char *unproved;       /* a sentence, if --certify could not get that evidence */
    char *unproved_claim; /* the same for a claim besides the answer */
};

/* Takes over the data. */
hd_instance *hd_instance_wrap(const hd_kind *kind, void *data);
/* Reads a line of a batch; a fault is placed at `label:line`. */
hd_instance *hd_instance_parse_line(const hd_request *request, const char *bytes, size_t size,
                                    const char *label, int line, hd_error *error);

/* A result that is still unknown. It shares the instance, and its budget has no limits. */
hd_result *hd_result_new(const hd_question *question, const hd_options *options,
                         hd_instance *instance);
/* The same, with the clock of the request's budget running. */
hd_result *hd_result_start(const hd_request *request, hd_instance *instance, hd_error *error);
hd_task hd_result_task(const hd_result *result);
/* Judges a yes and stops the clock. On a fault it frees the result and returns NULL. */
hd_result *hd_result_finish(hd_result *result, hd_error *error);
/* Runs the question, and then does the same. */
hd_result *hd_result_solve(hd_result *result, hd_error *error);
hd_verdict hd_verdict_of(hd_answer answer);
/* A new array that names each solver on whose word a step of the evidence rests. */
json_t *hd_result_trusted_solvers(const hd_result *result);
/* The drawing in pieces that the question can judge, or NULL. */
const json_t *hd_result_pieces(const hd_result *result);
/* For a result of hd_explain or hd_relax, a sentence on what its instance is; or NULL. */
const char *hd_result_part_summary(const hd_result *result);

/* Adds "question", "options" and "instance" to an object, and reads them back. */
void hd_result_problem_to_json(json_t *object, const hd_result *result);
hd_result *hd_result_problem_from_json(const json_t *object, hd_error *error);
json_t *hd_result_to_json(const hd_result *result);
hd_result *hd_result_from_json(const json_t *json, hd_error *error);
/* The same two for a result in a file, which names its proof from the file's folder. */
char *hd_result_json_for(const hd_result *result, const char *path);
hd_result *hd_result_from_stored(const json_t *json, const char *path, hd_error *error);

extern const char hd_result_format[];

/* Fails unless hd_result_write knows the path's ending. Says whether it names a picture. */
bool hd_output_check_path(bool *is_picture, const char *path, hd_error *error);

#endif
