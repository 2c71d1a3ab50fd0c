/* A window's Export menu, and copying the picture. */
#pragma once

#include "app/window/cp-files.h"
#include "app/window/cp-panes.h"
#include "app/window/export-job.h"

#include <adwaita.h>

#define CP_TYPE_EXPORTS (cp_exports_get_type())
G_DECLARE_FINAL_TYPE(CpExports, cp_exports, CP, EXPORTS, GObject)

/* The window, the panes and the files must outlive it. */
CpExports *cp_exports_new(GtkWindow *window, CpLensState *state, CpPanes *panes, CpFiles *files);
/* Takes the job, and carries it out; or with no file, forgets it. */
void cp_exports_write(CpExports *self, ExportJob *job, GFile *file);
bool cp_exports_is_busy(CpExports *self);
