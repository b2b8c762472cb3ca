/* The names that the literature has for small obstructions. No answer rests on them. */
#ifndef HD_FRONTEND_EXPLAIN_KNOWN_H
#define HD_FRONTEND_EXPLAIN_KNOWN_H

#include "frontend/question.h"
#include "instances/hypergraph/hypergraph.h"

/* A phrase that completes "It is ...", or NULL. Isolated vertices are ignored. */
const char *hd_known_name(const hd_hypergraph *hypergraph, const hd_question *question);

#endif
