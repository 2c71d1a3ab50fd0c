/* Unsaved text is copied to disk as it is typed. After a crash, this bar offers it again. */
#pragma once

#include "app/document/backup.h"
#include "app/document/cp-document.h"

#include <adwaita.h>

#define CP_TYPE_RECOVERY (cp_recovery_get_type())
G_DECLARE_FINAL_TYPE(CpRecovery, cp_recovery, CP, RECOVERY, GtkBox)

void cp_recovery_attach(CpRecovery *self, CpDocument *document);
/* Asks about any unsaved text that a crash has left behind. */
void cp_recovery_offer(CpRecovery *self);
/* Lets go of its copy, as a crash would. NULL while a change is yet to be written. */
Backup *cp_recovery_steal_backup(CpRecovery *self);
