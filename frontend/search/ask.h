/* A question with its options, as crosscheck and search put it to many instances. */
#ifndef HD_FRONTEND_SEARCH_ASK_H
#define HD_FRONTEND_SEARCH_ASK_H

#include "frontend/handles.h"

/* A new request that is interrupted with `search`, whose question may be NULL. Of that one's
 * options it takes only those on how to search. */
hd_request *hd_ask_new(const hd_question *question, const hd_request *search);
/* The same with all of another's options. */
hd_request *hd_ask_copy(const hd_request *request);

/* A new string with what is asked, such as "segments(strict,crossing-free)". */
char *hd_ask_label(const hd_request *request);

/* Whether, by the definitions, a yes to the first is a yes to the second. */
bool hd_ask_implies(const hd_request *first, const hd_request *second);

#endif
