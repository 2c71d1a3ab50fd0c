/* The document's file: reading it, saving it, and seeing whether it has changed. */
#include "app/document/cp-document-private.h"

#include "app/document/files.h"
#include "app/document/import.h"
#include "formats/decode.h"

static void set_base(CpDocument *self, const char *version)
{
    g_free(self->base);
    self->base = g_strdup(version);
}

void cp_document_set_origin(CpDocument *self, GFile *file, const char *name)
{
    g_set_object(&self->file, file);
    g_free(self->name);
    self->name = g_strdup(name);
    g_autofree char *text = file ? cp_document_copy_text(self) : NULL;
    file_state_clear(&self->seen);
    if (text)
        self->seen = file_state_of_text(text);
    set_base(self, self->seen.version);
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

struct Loaded {
    GFile *file;
    Import import;
    bool is_zipped;
    GError *error;
};

Loaded *loaded_new(GFile *file)
{
    Loaded *loaded = g_new0(Loaded, 1);
    loaded->file = g_object_ref(file);
    g_autoptr(GBytes) bytes = file_read(file, &loaded->error);
    g_autoptr(Diagnostic) mistake = NULL;
    g_autofree char *name = display_name(file);
    g_autofree char *text = bytes ? decode_file(bytes, name, &mistake) : NULL;
    if (mistake)
        set_error_at(&loaded->error, mistake);
    if (text && import_text(&loaded->import, text, name, &loaded->error))
        loaded->is_zipped = decode_is_zipped(bytes);
    return loaded;
}

void loaded_free(Loaded *loaded)
{
    g_object_unref(loaded->file);
    import_clear(&loaded->import);
    g_clear_error(&loaded->error);
    g_free(loaded);
}

bool cp_document_load(CpDocument *self, const Loaded *loaded, char **message, GError **error)
{
    if (!loaded->import.text) {
        g_propagate_error(error, g_error_copy(loaded->error));
        return false;
    }
    const bool is_ours = loaded->import.format == FORMAT_LPP && !loaded->is_zipped;
    g_autofree char *name = display_name(loaded->file);
    g_autofree char *new_name = name_for_import(name, loaded->is_zipped);
    remember_folder(self, loaded->file);
    cp_document_replace(self, loaded->import.text, is_ours ? loaded->file : NULL,
                        is_ours ? name : new_name);
    *message = g_strdup(loaded->import.message);
    return true;
}

bool cp_document_save(CpDocument *self, GFile *file, GError **error)
{
    g_autofree char *text = cp_document_copy_text(self);
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    g_autoptr(PendingSave) save = pending_save_new(file, bytes, error);
    if (!save || !pending_save_commit(save, error))
        return false;
    g_autofree char *name = display_name(file);
    remember_folder(self, file);
    cp_document_set_origin(self, file, name);
    return true;
}

static bool has_text_of_file(CpDocument *self)
{
    g_autofree char *text = cp_document_copy_text(self);
    return g_strcmp0(text, self->seen.text) == 0;
}

DiskNews cp_document_see_file(CpDocument *self, FileState *state)
{
    g_assert(self->file);
    if (!(state->version || state->is_gone) || g_strcmp0(state->version, self->seen.version) == 0)
        return DISK_NO_NEWS;
    file_state_clear(&self->seen);
    self->seen = *state;
    *state = (FileState){0};

    GtkTextBuffer *buffer = GTK_TEXT_BUFFER(self);
    if (has_text_of_file(self)) {
        set_base(self, self->seen.version);
        gtk_text_buffer_set_modified(buffer, FALSE);
        return DISK_NO_NEWS;
    }
    const bool has_edits = gtk_text_buffer_get_modified(buffer);
    gtk_text_buffer_set_modified(buffer, TRUE);
    if (!self->seen.text)
        return self->seen.is_gone ? DISK_LOST_FILE : DISK_NOT_TEXT;
    if (!has_edits)
        return DISK_CHANGED;
    return cp_document_has_conflict(self) ? DISK_CONFLICTS : DISK_NO_NEWS;
}

const char *cp_document_get_base(CpDocument *self)
{
    return self->base;
}

bool cp_document_has_conflict(CpDocument *self)
{
    return self->seen.version && !g_str_equal(self->seen.version, self->base) &&
           !has_text_of_file(self);
}

void cp_document_keep_text(CpDocument *self)
{
    if (self->seen.version)
        set_base(self, self->seen.version);
}

bool cp_document_can_revert(CpDocument *self)
{
    return self->seen.text != NULL;
}

void cp_document_revert(CpDocument *self)
{
    g_assert(cp_document_can_revert(self));
    set_base(self, self->seen.version);
    cp_document_edit(self, self->seen.text);
    gtk_text_buffer_set_modified(GTK_TEXT_BUFFER(self), FALSE);
}

void cp_document_restore(CpDocument *self, const char *text, const char *base)
{
    g_assert(base);
    cp_document_edit(self, text);
    if (self->file && !has_text_of_file(self))
        set_base(self, base);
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
