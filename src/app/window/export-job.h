/* One export, from its request to the contents of its file. */
#pragma once

#include "app/worker.h"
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
    TourRequest request;
    WorkedOptions worked;
    Format format;

    GFile *file;
    GBytes *contents;
    GError *error;
} ExportJob;

/* Makes the contents, unless it has them, and stores them. For a Worker. */
void export_job_run(void *data, Progress *progress);
void export_job_free(void *data);
