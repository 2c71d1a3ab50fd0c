/* What a reader has to say about a text, and the limits that every reader enforces. */
#pragma once

#include "model/problem.h"

#include <glib/gi18n.h>

enum {
    LIMIT_ROWS = 1000,
    LIMIT_VARIABLES = 20000,
    LIMIT_MEGABYTES = 32,
    LIMIT_BYTES = LIMIT_MEGABYTES * 1024 * 1024,
    LIMIT_DIGITS = 1000,
    LIMIT_BRACKETS = 100,
    LIMIT_TERMS = 1000000, /* that sums, “for” and matrices work out */
};

typedef enum {
    DIAGNOSTIC_ERROR,
    NOTICE_STRICT_INEQUALITY,
    NOTICE_COMMA_SEPARATES,
    NOTICE_BLANK_SEPARATES,
    NOTICE_REMARK,
    NOTICE_LONE_VARIABLE,
    NOTICE_UNSIGNED_VARIABLES,
    NOTICE_IMPORT, /* how another program’s file was read */
    NOTICE_BULLET,
    NOTICE_CONJUNCTION,
    NOTICE_SUBSCRIPT,
    NOTICE_NAMED_NUMBER,
    NOTICE_COEFFICIENT,
    NOTICE_DECIMAL_COMMA,
    NOTICE_DECIMAL_POINT,
    NOTICE_VECTOR,
    NOTICE_SIGNED_ENTRY,
    NOTICE_LABEL,
    NOTICE_COMMENT,
    NOTICE_TITLE,
    NOTICE_JOINED_WORDS,
    NOTICE_DECLARATION,
    NOTICE_OWN_VARIABLE,
    NOTICE_ROWS_LEFT_OUT,
    NOTICE_NO_VARIABLE,
    NOTICE_UNUSED,
} DiagnosticKind;

typedef struct {
    DiagnosticKind kind;
    Span span;
    int line; /* both count from 1; the column counts characters */
    int column;
    char *message;
} Diagnostic;

/* Takes the message. */
Diagnostic *diagnostic_new(DiagnosticKind kind, const char *text, Span span, char *message);
void diagnostic_free(Diagnostic *diagnostic);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Diagnostic, diagnostic_free)
GPtrArray *diagnostic_list_new(void);

Diagnostic *diagnostic_new_too_long(void);

/* What has been found in a text so far: its first error, and the first notice of each kind. */
typedef struct {
    const char *text;
    Diagnostic *error;
    GPtrArray *notices;
} Findings;

Findings findings_start(const char *text);
void findings_clear(Findings *findings);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Findings, findings_clear)

/* Both return false. */
bool findings_fail(Findings *findings, Span span, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* Here and in a notice, the format may have one %s, for the span's text. */
bool findings_fail_quoting(Findings *findings, Span span, const char *format);
void findings_notice(Findings *findings, DiagnosticKind kind, Span span, const char *format);
/* Moves the error and the notices of the second into the first. */
void findings_merge(Findings *findings, Findings *more);

/* The span's text for quoting in a message, cut short if it is long. */
char *span_excerpt(const char *text, Span span);
char *span_text(const char *text, Span span);
