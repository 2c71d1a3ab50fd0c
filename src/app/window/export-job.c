#include "app/window/export-job.h"

#include "lenses/integer/conversion.h"
#include "lenses/sensitivity/csv.h"

static GBytes *make_contents(ExportJob *job, Progress *progress)
{
    if (job->kind == EXPORT_WORKED) {
        g_autoptr(Runner) runner = runner_new_in_place(progress);
        const Context context = {job->study, job->text, job->choices, runner,
                                 .state.numbers = job->numbers};
        return worked_write(&context, &job->worked, &job->error);
    }
    char *text = job->kind == EXPORT_REPORT
                     ? csv_of_report(job->study->solution, progress, &job->error)
                     : convert_problem(job->study->problem, job->format, progress, &job->error);
    return text ? g_bytes_new_take(text, strlen(text)) : NULL;
}

void export_job_prepare(void *data, Progress *progress)
{
    ExportJob *job = data;
    if (!job->contents)
        job->contents = make_contents(job, progress);
    if (job->contents && !progress_is_cancelled(progress))
        job->save = pending_save_new(job->file, job->contents, &job->error);
}

void export_job_commit(void *data, Progress *progress G_GNUC_UNUSED)
{
    ExportJob *job = data;
    g_autoptr(PendingSave) save = g_steal_pointer(&job->save);
    g_assert(save);
    pending_save_commit(save, &job->error);
}

ExportJob *export_job_steal(ExportJob *job)
{
    ExportJob *moved = g_memdup2(job, sizeof *job);
    *job = (ExportJob){0};
    return moved;
}

void export_job_free(void *data)
{
    ExportJob *job = data;
    g_clear_pointer(&job->save, pending_save_free);
    g_clear_pointer(&job->study, study_unref);
    g_clear_pointer(&job->text, g_ref_string_release);
    g_clear_pointer(&job->choices, g_hash_table_unref);
    g_clear_object(&job->file);
    g_clear_pointer(&job->contents, g_bytes_unref);
    g_clear_error(&job->error);
    g_free(job);
}
