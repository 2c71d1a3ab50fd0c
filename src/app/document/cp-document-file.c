/* The document's file: reading it, saving it, and seeing whether it has changed. */
#include "app/document/cp-document-private.h"

#include "app/document/files.h"
#include "app/document/import.h"
#include "formats/decode.h"

#include <glib/gi18n.h>

void cp_document_set_origin(CpDocument *self, GFile *file, const char *name)
{
    g_set_object(&self->file, file);
    g_free(self->name);
    self->name = g_strdup(name);
    g_free(self->stored);
    self->stored = file ? cp_document_copy_text(self) : NULL;
    gtk_text_buffer_set_modified(GTK_TEXT_BUFFER(self), FALSE);
    g_signal_emit_by_name(self, "filed");
}

static char *display_name(GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);
    return g_filename_display_name(name);
}

static void remember_folder(CpDocument *self, GFile *file)
{
    g_clear_object(&self->folder);
    self->folder = g_file_get_parent(file);
}

/* "diet.mps.gz" gives "diet.lpp". */
static char *name_for_import(const char *name, bool is_zipped)
{
    g_autofree char *stem = g_strdup(name);
    for (int count = 1 + is_zipped; count > 0 && strrchr(stem, '.') > stem; count--)
        *strrchr(stem, '.') = '\0';
    return g_strconcat(stem, ".lpp", NULL);
}

bool cp_document_load(CpDocument *self, GFile *file, char **message, GError **error)
{
    g_autoptr(GBytes) bytes = file_read(file, error);
    g_autoptr(Diagnostic) mistake = NULL;
    g_autofree char *text = bytes ? decode_text(bytes, &mistake) : NULL;
    g_autofree char *name = display_name(file);
    g_auto(Import) import = {0};
    if (mistake)
        set_error_at(error, mistake);
    if (!text || !import_text(&import, text, name, error))
        return false;
    const bool is_ours = import.format == FORMAT_LPP && !decode_is_zipped(bytes);
    g_autofree char *new_name = name_for_import(name, decode_is_zipped(bytes));
    remember_folder(self, file);
    cp_document_replace(self, import.text, is_ours ? file : NULL, is_ours ? name : new_name);
    *message = g_steal_pointer(&import.message);
    return true;
}

bool cp_document_save(CpDocument *self, GFile *file, GError **error)
{
    g_autofree char *text = cp_document_copy_text(self);
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    if (!file_store(file, bytes, error))
        return false;
    g_autofree char *name = display_name(file);
    remember_folder(self, file);
    cp_document_set_origin(self, file, name);
    return true;
}

DiskNews cp_document_check_disk(CpDocument *self)
{
    GtkTextBuffer *buffer = GTK_TEXT_BUFFER(self);
    if (self->stored && !g_file_query_exists(self->file, NULL)) {
        g_clear_pointer(&self->stored, g_free);
        gtk_text_buffer_set_modified(buffer, TRUE);
        return DISK_LOST_FILE;
    }
    g_autoptr(GBytes) bytes = self->file ? file_read(self->file, NULL) : NULL;
    g_autoptr(Diagnostic) mistake = NULL;
    g_autofree char *found = bytes ? decode_text(bytes, &mistake) : NULL;
    if (!found || g_strcmp0(found, self->stored) == 0)
        return DISK_NO_NEWS;
    g_free(self->stored);
    self->stored = g_steal_pointer(&found);
    g_autofree char *text = cp_document_copy_text(self);
    if (g_str_equal(text, self->stored)) {
        gtk_text_buffer_set_modified(buffer, FALSE);
        return DISK_NO_NEWS;
    }
    const bool has_edits = gtk_text_buffer_get_modified(buffer);
    gtk_text_buffer_set_modified(buffer, TRUE);
    return has_edits ? DISK_CONFLICTS : DISK_CHANGED;
}

void cp_document_revert(CpDocument *self)
{
    if (!self->stored)
        return;
    cp_document_edit(self, self->stored);
    gtk_text_buffer_set_modified(GTK_TEXT_BUFFER(self), FALSE);
}

GFile *cp_document_get_file(CpDocument *self)
{
    return self->file;
}

GFile *cp_document_get_folder(CpDocument *self)
{
    return self->folder;
}

const char *cp_document_get_name(CpDocument *self)
{
    return self->name ? self->name : _("Untitled");
}
