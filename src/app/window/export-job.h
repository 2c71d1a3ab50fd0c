/* One export, from its request to the contents of its file. */
#pragma once

#include "app/document/files.h"
#include "export/worked.h"
#include "formats/format.h"

#include <gio/gio.h>

typedef enum {
    EXPORT_PICTURE, /* whose contents are made at once, as it stands */
    EXPORT_WORKED,
    EXPORT_REPORT,
    EXPORT_PROBLEM,
} ExportKind;

typedef struct {
    ExportKind kind;
    Study *study;
    char *text; /* a GRefString */
    Choices *choices;
    TypesetOptions numbers;
    WorkedOptions worked;
    Format format;

    GFile *file;
    GBytes *contents;
    PendingSave *save;
    GError *error;
} ExportJob;

/* For a Task. Makes the contents, unless it has them, and leaves a pending save or an error. */
void export_job_prepare(void *data, Progress *progress);
/* For a Task. Only this touches the file. */
void export_job_commit(void *data, Progress *progress);
/* Moves the job out of one that is about to be freed. */
ExportJob *export_job_steal(ExportJob *job);
void export_job_free(void *data);
