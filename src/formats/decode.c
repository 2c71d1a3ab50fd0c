#include "formats/decode.h"

#include "formats/unsupported.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#define ZLIB_CONST
#include <zlib.h>

enum {
    BLOCK_SIZE = 16 * 1024
};

GBytes *decode_read_path(const char *path, GError **error)
{
    FILE *file = g_str_equal(path, "-") ? stdin : fopen(path, "rb");
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    guint8 block[BLOCK_SIZE];
    while (file && !feof(file) && !ferror(file) && bytes->len <= LIMIT_BYTES)
        g_byte_array_append(
            bytes, block,
            (guint)fread(block, 1, MIN(sizeof block, LIMIT_BYTES + 1 - bytes->len), file));
    const bool has_failed = !file || ferror(file);
    if (has_failed)
        g_set_error_literal(error, G_FILE_ERROR, (int)g_file_error_from_errno(errno),
                            g_strerror(errno));
    if (file && file != stdin)
        (void)fclose(file);
    return has_failed ? NULL : g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}

/* Most of a problem is ASCII, which in UTF-16 leaves every other byte zero. */
static const char *guess_utf16(const char *data, size_t size)
{
    const size_t pairs = MIN(size, 4096) / 2;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < 2 * pairs; i++)
        zeros[i % 2] += data[i] == '\0';
    if (zeros[1] > pairs / 2 && zeros[0] <= pairs / 8)
        return "UTF-16LE";
    if (zeros[0] > pairs / 2 && zeros[1] <= pairs / 8)
        return "UTF-16BE";
    return NULL;
}

/* NULL for an encoding that has no mark, and takes one byte for a letter of ASCII. */
static const char *guess_unicode(const char *data, size_t size)
{
    static const struct {
        const char *mark;
        size_t size;
        const char *encoding;
    } marks[] = {
        {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
        {"\xFF\xFE", 2, "UTF-16LE"},     {"\xFE\xFF", 2, "UTF-16BE"},
        {"\xEF\xBB\xBF", 3, "UTF-8"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(marks); i++)
        if (size >= marks[i].size && memcmp(data, marks[i].mark, marks[i].size) == 0)
            return marks[i].encoding;
    return guess_utf16(data, size);
}

/* Old programs fill a file's last block with NUL bytes, or with the end-of-file mark of DOS. */
static size_t size_before_padding(const char *data, size_t size)
{
    size_t kept = size;
    for (size_t i = size; i > 0 && (strchr("\x1A", data[i - 1]) || g_ascii_isspace(data[i - 1]));
         i--)
        kept = g_ascii_isspace(data[i - 1]) ? kept : i - 1;
    return kept > 0 || *data != '\0' ? kept : size;
}

/* NULL for text that is UTF-8 already. Takes any padding off the size. */
static const char *guess_encoding(const char *data, size_t *size)
{
    const size_t unpadded = size_before_padding(data, *size);
    const char *unicode = guess_unicode(data, MIN(*size, unpadded + 3));
    if (unicode && !g_str_equal(unicode, "UTF-8"))
        return unicode;
    *size = unpadded;
    return unicode || g_utf8_validate_len(data, *size, NULL) ? unicode : "WINDOWS-1252";
}

/* Unifies line ends in place, and drops the byte-order mark and any padding.
 * Stops at a byte that no text holds, and returns whether there was none. */
static bool tidy(char *text, size_t size)
{
    size_t kept = 0;
    size_t i = g_str_has_prefix(text, "\xEF\xBB\xBF") ? 3 : 0;
    size = size > 0 ? size_before_padding(text, size) : 0;
    for (; i < size && ((guchar)text[i] >= ' ' || g_ascii_isspace(text[i])); i++) {
        if (text[i] != '\r')
            text[kept++] = text[i];
        else if (i + 1 == size || text[i + 1] != '\n')
            text[kept++] = '\n';
    }
    text[kept] = '\0';
    return i == size;
}

/* Stops just past the size limit, however far the data would go on. NULL if it is damaged. */
static GBytes *unzip(const guint8 *data, size_t size)
{
    const int gzip_window = 16 + MAX_WBITS;
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    guint8 block[BLOCK_SIZE];
    z_stream stream = {.next_in = data, .avail_in = (uInt)size};
    int status = inflateInit2(&stream, gzip_window);
    while (status == Z_OK && bytes->len <= LIMIT_BYTES) {
        stream.next_out = block;
        stream.avail_out = sizeof block;
        status = inflate(&stream, Z_NO_FLUSH);
        g_byte_array_append(bytes, block, (guint)sizeof block - stream.avail_out);
        if (status == Z_STREAM_END && stream.avail_in > 0 && *stream.next_in != 0)
            status = inflateReset(&stream);
    }
    inflateEnd(&stream);
    return status == Z_OK || status == Z_STREAM_END
               ? g_byte_array_free_to_bytes(g_steal_pointer(&bytes))
               : NULL;
}

static char *decode_plain(GBytes *bytes, const char *name, Diagnostic **error)
{
    size_t size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    Diagnostic *refusal = unsupported_by_marks(data, size, name);
    if (refusal || size > LIMIT_BYTES) {
        *error = refusal ? refusal : diagnostic_new_too_long();
        return NULL;
    }
    if (size == 0)
        return g_strdup("");

    const char *encoding = guess_encoding(data, &size);
    size_t readable = size;
    size_t length = size;
    g_autofree char *text =
        encoding ? g_convert(data, (gssize)size, "UTF-8", encoding, &readable, &length, NULL)
                 : g_strndup(data, size);
    if (!text)
        text = g_convert(data, (gssize)readable, "UTF-8", encoding, NULL, &length, NULL);
    if (text && tidy(text, length) && readable == size)
        return g_steal_pointer(&text);

    *error = unsupported_by_ending(name);
    if (*error)
        return NULL;
    const int end = text ? (int)strlen(text) : 0;
    *error = diagnostic_new(DIAGNOSTIC_ERROR, text ? text : "", (Span){end, end},
                            g_strdup(_("This is not plain text. Save the problem as a text file, "
                                       "in UTF-8 if there is a choice.")));
    return NULL;
}

bool decode_is_zipped(GBytes *bytes)
{
    return g_bytes_get_size(bytes) >= 2 &&
           memcmp(g_bytes_get_data(bytes, NULL), "\x1F\x8B", 2) == 0;
}

char *decode_file(GBytes *bytes, const char *name, Diagnostic **error)
{
    if (!decode_is_zipped(bytes) || g_bytes_get_size(bytes) > LIMIT_BYTES)
        return decode_plain(bytes, name, error);
    g_autoptr(GBytes) plain = unzip(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    if (plain)
        return decode_plain(plain, name, error);
    *error = diagnostic_new(DIAGNOSTIC_ERROR, "", (Span){0, 0},
                            g_strdup(_("This gzip file is damaged, or has been cut short.")));
    return NULL;
}

char *decode_text(GBytes *bytes, Diagnostic **error)
{
    return decode_file(bytes, NULL, error);
}
