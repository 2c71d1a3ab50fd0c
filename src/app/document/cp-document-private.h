/* Shared by the document's two files: its study and edits, and its file. */
#pragma once

#include "app/document/cp-document.h"

typedef struct {
    char *text; /* a GRefString */
    GPtrArray *notices;
    Diagnostic *mistake;
    Study *study;
    Axes axes;
    bool is_typed;
} Reading;

struct _CpDocument {
    GtkSourceBuffer parent_instance;
    GFile *file;
    GFile *folder;
    char *name;
    FileState seen;
    char *base; /* see cp_document_get_base() */

    Runner *runner;
    guint restudy_source;
    DocumentState state;
    Axes axes;
    Reading good;
    Reading held; /* while settling */
    guint settle_source;
    Diagnostic *mistake;

    char *before_gesture;
    int n_gesture_edits;
};

/* The text is now that of this file, which may be NULL. */
void cp_document_set_origin(CpDocument *self, GFile *file, const char *name);
