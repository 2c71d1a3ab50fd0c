/* What the JSON documents are made of. A key of NULL adds to the open array. */
#pragma once

#include "solve/certificate.h"

/* Written straight into text: loading a JSON library takes longer than solving a small problem. */
typedef struct Json Json;

Json *json_start(void);
/* A problem that was relaxed says so. It may be NULL. Frees the writer. */
char *json_finish(Json *json, const Problem *problem);

/* NULL is null. */
void json_add_string(Json *json, const char *key, const char *text);
void json_add_number(Json *json, const char *key, mpq_srcptr number);
void json_add_boolean(Json *json, const char *key, bool value);
void json_add_integer(Json *json, const char *key, int value);
void json_add_status(Json *json, const char *key, Status status);
/* The value at an optimum, ±inf when unbounded, and null when infeasible. */
void json_add_objective(Json *json, const char *key, const Problem *problem, Status status,
                        mpq_srcptr value);
void json_begin_object(Json *json, const char *key);
void json_end_object(Json *json);
void json_begin_array(Json *json, const char *key);
void json_end_array(Json *json);

void json_add_by_variable(Json *json, const char *key, const Problem *problem,
                          const Vector *values);
/* By its variable's name, or its row's. NONE is null. */
void json_add_column(Json *json, const char *key, const EqualityForm *form, int column);
void json_add_certificate(Json *json, const Problem *problem, const Certificate *proof);
/* For commands whose answer is a problem. */
char *json_of_text(const char *text);
