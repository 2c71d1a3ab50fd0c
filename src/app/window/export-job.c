#include "app/window/export-job.h"

#include "app/document/files.h"
#include "report/conversion.h"
#include "report/spreadsheet.h"

static GBytes *make_contents(ExportJob *job, Progress *progress)
{
    if (job->kind == EXPORT_WORKED) {
        g_autoptr(Tour) tour = tour_new(job->study, &job->request, progress);
        return tour ? worked_write(tour, &job->worked, progress, &job->error) : NULL;
    }
    char *text = job->kind == EXPORT_REPORT
                     ? csv_of_report(job->study->solution, progress, &job->error)
                     : convert_problem(job->study->problem, job->format, progress, &job->error);
    return text ? g_bytes_new_take(text, strlen(text)) : NULL;
}

void export_job_run(void *data, Progress *progress)
{
    ExportJob *job = data;
    if (!job->contents)
        job->contents = make_contents(job, progress);
    if (job->contents)
        file_store(job->file, job->contents, &job->error);
}

void export_job_free(void *data)
{
    ExportJob *job = data;
    study_unref(job->study);
    g_clear_pointer(&job->request.start, g_array_unref);
    g_clear_object(&job->file);
    g_clear_pointer(&job->contents, g_bytes_unref);
    g_clear_error(&job->error);
    g_free(job);
}
