/* What the JSON documents are made of. A key of NULL adds to the open array. */
#pragma once

#include "analysis/ranges.h"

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
/* The value at an optimum, ±inf when unbounded, and null when infeasible. */
void json_add_objective(JsonBuilder *json, const char *key, const Problem *problem, Status status,
                        mpq_srcptr value);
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

/* The variables and constraints at a point, which may be NULL, with the solution's prices. */
void json_add_values(JsonBuilder *json, const Vector *point, const Solution *solution,
                     const Ranges *ranges, const GPtrArray *margins);
void json_add_certificate(JsonBuilder *json, const Problem *problem, const Certificate *proof);
void json_add_solution(JsonBuilder *json, const Solution *solution);
void json_add_walk(JsonBuilder *json, const Walk *walk);
