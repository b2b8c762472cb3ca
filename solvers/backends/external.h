/* The user's own solver, started without a shell. */
#ifndef HD_SOLVERS_BACKENDS_EXTERNAL_H
#define HD_SOLVERS_BACKENDS_EXTERNAL_H

#include "base/budget.h"
#include "base/error.h"
#include "base/text.h"
#include "base/vector.h"

/* Splits at spaces outside single or double quotes. Nothing is expanded. */
bool hd_external_split(hd_strings *words, const char *command, hd_error *error);

/* Runs the command on a temporary file with the formula and the given ending. The file stands
 * for the word `{in}`, or else comes last. The output is the file that stands for `{out}`, or
 * else standard output. Fails if the program cannot start, crashes, or says nothing. If the budget
 * ends first, it succeeds with `budget->stop` set and no output to speak of. */
bool hd_external_run(hd_text *output, const char *command, const hd_text *formula,
                     const char *ending, hd_budget *budget, hd_error *error);

#endif
