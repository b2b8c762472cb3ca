#include "instances/formats/source.h"

#include "base/file.h"
#include "base/limits.h"
#include "instances/bundled.h"
#include "instances/formats/archive.h"
#include "instances/formats/compression.h"
#include "instances/formats/workbook.h"

#include <iconv.h>
#include <string.h>

enum { MOST_NOTES = 50 };

static char *placed(const hd_source *source, int line, const char *text)
{
    if (line == 0 && source->one_line)
        line = source->first_line;
    return line ? hd_format("%s:%d: %s", source->label, line, text)
                : hd_format("%s: %s", source->label, text);
}

bool hd_source_fail(hd_error *error, const hd_source *source, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *cause = hd_format_list(format, arguments);
    va_end(arguments);
    char *message = placed(source, line, cause);
    hd_fail(error, "%s%s", message,
            source->has_other_sheets ? "; or pick another sheet with --sheet" : "");
    free(message);
    free(cause);
    return false;
}

void hd_source_note(hd_source *source, int line, const char *format, ...)
{
    if (source->notes.count > MOST_NOTES)
        return;
    va_list arguments;
    va_start(arguments, format);
    char *text = hd_format_list(format, arguments);
    va_end(arguments);
    const char *shown = source->notes.count < MOST_NOTES ? text : "further notes are left out";
    HD_PUSH(&source->notes, placed(source, line, shown));
    hd_text_make_printable(HD_LAST(&source->notes));
    free(text);
}

json_t *hd_source_json(const hd_source *source, const char *text, hd_error *error)
{
    json_error_t fault;
    json_t *value = json_loads(text, JSON_REJECT_DUPLICATES, &fault);
    if (!value)
        hd_source_fail(error, source, source->first_line + HD_MAX(fault.line, 1) - 1,
                       "not valid JSON: %s", fault.text);
    return value;
}

/* What to do about a file that starts as no text does, or NULL. */
static const char *advice_on_binary(const char *bytes, size_t size)
{
    static const char *const signatures[][2] = {
        {"\xD0\xCF\x11\xE0", "this is an old or a locked Excel workbook; save the sheet as .xlsx "
                             "without a password, or as CSV"},
        {"BZh91AY", "this is compressed; unpack it, as in `bzcat FILE | hyperdraw ... -`"},
        {"\x28\xB5\x2F\xFD",
         "this is compressed; unpack it, as in `zstdcat FILE | hyperdraw ... -`"},
        {"{\\rtf", "this is rich text; save it as plain text"}};
    for (int i = 0; i < HD_LENGTH(signatures); i++) {
        const size_t length = strlen(signatures[i][0]);
        if (size >= length && memcmp(bytes, signatures[i][0], length) == 0)
            return signatures[i][1];
    }
    return NULL;
}

/* The wide encoding that a byte-order mark gives away, or the NUL halves of ASCII letters. */
static const char *wide_encoding(const char *bytes, size_t size)
{
    if (size >= 4 && (!memcmp(bytes, "\xFF\xFE\0\0", 4) || !memcmp(bytes, "\0\0\xFE\xFF", 4)))
        return "UTF-32";
    if (size < 2)
        return NULL;
    if (!memcmp(bytes, "\xFF\xFE", 2) || !memcmp(bytes, "\xFE\xFF", 2))
        return "UTF-16";
    size_t nuls[2] = {0, 0};
    const size_t sample = HD_MIN(size, 4096U);
    for (size_t i = 0; i < sample; i++)
        nuls[i % 2] += !bytes[i];
    if (size % 2 != 0 || 8 * HD_MAX(nuls[0], nuls[1]) < sample)
        return NULL;
    return nuls[1] > nuls[0] ? "UTF-16LE" : "UTF-16BE";
}

/* Appends as much as is valid, and says whether that was all. */
static bool convert(hd_text *text, const char *bytes, size_t size, const char *encoding)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;
    char *converted = HD_NEW(char, 3 * size + 1), *out = converted, *in = (char *)bytes;
    size_t room = 3 * size;
    const bool whole = iconv(converter, &in, &size, &out, &room) != (size_t)-1;
    hd_text_append(text, converted, (size_t)(out - converted));
    free(converted);
    iconv_close(converter);
    return whole;
}

/* The line on which the valid UTF-8 at the start of the text ends. */
static int line_of_first_fault(const hd_source *source, const char *text)
{
    int line = source->first_line;
    uint32_t character;
    for (int length; *text && (length = hd_utf8_read(&character, text)); text += length)
        line += *text == '\n';
    return line;
}

static bool has_multibyte_utf8(const char *text)
{
    uint32_t character;
    for (; *text; text++)
        if (hd_utf8_read(&character, text) > 1)
            return true;
    return false;
}

static bool decode(hd_text *text, hd_source *source, const char *bytes, size_t size,
                   hd_error *error)
{
    const char *advice = advice_on_binary(bytes, size);
    if (advice)
        return hd_source_fail(error, source, source->first_line, "%s", advice);
    const char *encoding = wide_encoding(bytes, size);
    hd_text_append(text, bytes, encoding ? 0 : size);
    const bool whole = !encoding || convert(text, bytes, size, encoding);
    if (whole && strlen(text->bytes) == text->size && hd_utf8_is_valid(text->bytes))
        return true;
    const int line = line_of_first_fault(source, text->bytes);
    if (!whole || strlen(text->bytes) != text->size)
        return hd_source_fail(error, source, line,
                              "this is not text; save it as CSV or UTF-8 text");
    if (has_multibyte_utf8(text->bytes))
        return hd_source_fail(error, source, line,
                              "this line is not UTF-8, and the file is not Windows-1252; save it "
                              "all as UTF-8, or convert it, as in `iconv -f GBK -t UTF-8`");
    text->size = 0;
    if (!convert(text, bytes, size, "WINDOWS-1252"))
        return hd_source_fail(error, source, line, "the encoding is not known; save it as UTF-8");
    hd_source_note(source, line,
                   "not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8");
    return true;
}

static void normalise_lines(char *text)
{
    const char *in = strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? text + 3 : text;
    for (; *in; in++) {
        if (*in == '\x1A' && !in[1]) /* the end-of-file mark of DOS */
            break;
        if (*in != '\r')
            *text++ = *in;
        else if (in[1] != '\n')
            *text++ = '\n';
    }
    *text = '\0';
}

/* Text pasted from Markdown may keep its fences. They become blank lines. */
static void drop_fences(char *text)
{
    char *last = strncmp(text, "```", 3) == 0 ? strstr(text, "\n```") : NULL;
    if (!last || last[4 + strspn(last + 4, " \n")])
        return;
    last[1] = '\0';
    const char *body = strchr(text, '\n');
    memmove(text, body, strlen(body) + 1);
}

static bool unpack(hd_text *plain, hd_source *source, const char *bytes, size_t size,
                   hd_error *error)
{
    if (hd_text_ends_with(source->file_name, ".gz") || hd_text_ends_with(source->file_name, ".xz"))
        *strrchr(source->file_name, '.') = '\0';
    return hd_decompress(plain, bytes, size, HD_MAX_FILE_BYTES, error) ||
           hd_error_prefix(error, "%s: ", source->label);
}

static bool take_sheet(hd_text *text, hd_source *source, const char *bytes, size_t size,
                       const char *sheet, hd_error *error)
{
    char *note = NULL, *name = source->file_name;
    const bool ok = hd_workbook_read(text, &note, bytes, size, sheet, error);
    if (note)
        hd_source_note(source, 0, "%s", note);
    source->file_name = hd_format("%s.csv", name);
    source->delimiter = ',';
    source->has_other_sheets = note != NULL;
    free(name);
    free(note);
    return ok || hd_error_prefix(error, "%s: ", source->label);
}

static bool load(hd_source *source, const char *bytes, size_t size, const char *sheet,
                 hd_error *error)
{
    hd_text plain = {0}, text = {0};
    bool ok = true;
    if (hd_is_compressed(bytes, size)) {
        ok = unpack(&plain, source, bytes, size, error);
        bytes = plain.bytes, size = plain.size;
    }
    if (ok && hd_is_archive(bytes, size))
        ok = take_sheet(&text, source, bytes, size, sheet, error);
    else if (ok && sheet)
        ok = hd_source_fail(error, source, 0, "--sheet is for a workbook, and this is none");
    else if (ok)
        ok = decode(&text, source, bytes, size, error);
    hd_text_clear(&plain);
    source->text = hd_text_take(&text);
    normalise_lines(source->text);
    drop_fences(source->text);
    return ok;
}

static hd_source labelled(const char *label, int first_line)
{
    return (hd_source){hd_string_copy(label), hd_string_copy(label), .first_line = first_line};
}

bool hd_source_from_bytes(hd_source *source, const char *bytes, size_t size, const char *label,
                          int first_line, hd_error *error)
{
    *source = labelled(label, first_line);
    return load(source, bytes, size, NULL, error);
}

static bool open_bundled(hd_source *source, const char *path, hd_error *error)
{
    const char *near = NULL;
    for (const hd_bundled *file = hd_bundled_files; file->name; file++) {
        if (strcmp(file->name, path + 1) == 0) {
            const bool ok =
                hd_source_from_bytes(source, file->text, strlen(file->text), path, 1, error);
            free(source->file_name);
            source->file_name = hd_string_copy(file->file_name);
            return ok;
        }
        if (!near && hd_text_is_near(path + 1, file->name))
            near = file->name;
    }
    if (near)
        return hd_fail(error, "%s: no such bundled instance; did you mean @%s?", path, near);
    return hd_fail(error, "%s: no such bundled instance; `hyperdraw list` shows them", path);
}

void hd_source_configure(hd_source *source, const hd_options *options)
{
    source->format = options->format;
    source->counts = options->counts;
    source->merge_rows = options->merge_rows;
    source->keep_na = options->keep_na;
    source->matroid = options->matroid;
    source->per_line = options->per_line;
}

bool hd_source_open_with(hd_source *source, const char *path, const hd_options *options,
                         hd_error *error)
{
    hd_text bytes = {0};
    const bool is_bundled = path[0] == '@';
    *source = is_bundled ? (hd_source){0} : labelled(hd_file_label(path), 1);
    const bool ok = is_bundled ? open_bundled(source, path, error)
                               : hd_file_read(&bytes, path, error) &&
                                     load(source, bytes.bytes, bytes.size, options->sheet, error);
    hd_text_clear(&bytes);
    hd_source_configure(source, options);
    return ok;
}

bool hd_source_open(hd_source *source, const char *path, hd_error *error)
{
    return hd_source_open_with(source, path, &(hd_options){0}, error);
}

void hd_source_clear(hd_source *source)
{
    free(source->label);
    free(source->file_name);
    free(source->text);
    hd_strings_clear(&source->notes);
    *source = (hd_source){0};
}

bool hd_source_is_named_as_table(const hd_source *source)
{
    return hd_text_ends_with(source->file_name, ".csv") ||
           hd_text_ends_with(source->file_name, ".tsv");
}
