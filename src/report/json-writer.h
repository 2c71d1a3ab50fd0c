/* What the JSON documents are made of. A key of NULL adds to the open array. */
#pragma once

#include "analysis/range.h"
#include "simplex/solution.h"

#include <json-glib/json-glib.h>

JsonBuilder *json_start(void);
/* A problem that was relaxed says so. It may be NULL. */
char *json_finish(JsonBuilder *json, const Problem *problem);

/* NULL is null. */
void json_add_string(JsonBuilder *json, const char *key, const char *text);
void json_add_number(JsonBuilder *json, const char *key, mpq_srcptr number);
void json_add_boolean(JsonBuilder *json, const char *key, bool value);
void json_add_integer(JsonBuilder *json, const char *key, int value);
void json_add_status(JsonBuilder *json, const char *key, Status status);
void json_begin_object(JsonBuilder *json, const char *key);
void json_begin_array(JsonBuilder *json, const char *key);

void json_add_by_variable(JsonBuilder *json, const char *key, const Problem *problem,
                          const Vector *values);
/* From values by constraint. */
void json_add_by_row(JsonBuilder *json, const char *key, const Problem *problem,
                     const Vector *values);
/* By its variable's name, or its row's. NONE is null. */
void json_add_column(JsonBuilder *json, const char *key, const EqualityForm *form, int column);
/* An end of a range, as base + θ or ±inf. */
void json_add_limit(JsonBuilder *json, const char *key, const Range *range, End end,
                    mpq_srcptr base);

/* json.c: the members that other documents repeat. */

void json_add_solution(JsonBuilder *json, const Solution *solution);
void json_add_walk(JsonBuilder *json, const Walk *walk);
