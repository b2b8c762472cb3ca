#include "frontend/search/line_reader.h"

#include "base/file.h"
#include "base/limits.h"
#include "instances/shrink.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

/* Appends what the file has, and waits for it if need be. */
static void read_block(hd_line_reader *reader)
{
    char block[1 << 16];
    const ssize_t got = read(reader->descriptor, block, sizeof block);
    if (got < 0)
        reader->fault = errno;
    if (reader->buffer.size > HD_MAX_FILE_BYTES || reader->line.size > HD_MAX_FILE_BYTES)
        reader->fault = EFBIG;
    reader->ended = got <= 0 || reader->fault;
    hd_text_append(&reader->buffer, block, got > 0 ? (size_t)got : 0);
}

/* UTF-16 starts with a byte-order mark or has a NUL in its first letter. A compressed file is sent
 * the same way, where it gets a message of its own. */
static bool needs_decoding(const hd_text *start)
{
    const unsigned char *bytes = (const unsigned char *)start->bytes;
    return start->size >= 2 && (bytes[0] >= 0xFD || bytes[0] == 0x1F || !bytes[0] || !bytes[1]);
}

static bool take_whole(hd_line_reader *reader, hd_source *whole, bool is_text)
{
    reader->buffer.size = 0;
    if (is_text)
        hd_text_append(&reader->buffer, whole->text, strlen(whole->text));
    reader->ended = true;
    hd_source_clear(whole);
    return is_text;
}

static bool take_bundled(hd_line_reader *reader, const char *name, const hd_kind *kind,
                         hd_error *error)
{
    hd_source source;
    void *instance = hd_source_open(&source, name, error) ? kind->read(&source, error) : NULL;
    hd_source_clear(&source);
    reader->ended = true;
    if (!instance)
        return false;
    hd_instance_write_line(&reader->buffer, kind, instance);
    kind->free(instance);
    return true;
}

bool hd_line_reader_open(hd_line_reader *reader, const char *path, const hd_kind *kind,
                         hd_error *error)
{
    *reader = (hd_line_reader){.label = hd_file_label(path)};
    if (path[0] == '@')
        return take_bundled(reader, path, kind, error);
    if (strcmp(path, "-") != 0)
        reader->descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (reader->descriptor < 0)
        return hd_fail(error, "%s: cannot open: %s", path, strerror(errno));
    const hd_text *bytes = &reader->buffer;
    while (!reader->ended && (bytes->size < 2 || needs_decoding(bytes)))
        read_block(reader);
    if (reader->fault == EFBIG)
        return hd_line_reader_fail(reader, error);
    hd_source whole;
    return !needs_decoding(bytes) ||
           take_whole(
               reader, &whole,
               hd_source_from_bytes(&whole, bytes->bytes, bytes->size, reader->label, 1, error));
}

/* Moves bytes into the line, and says whether they reached its end: LF, CR LF or CR. */
static bool extend_line(hd_line_reader *reader)
{
    const char *bytes = reader->buffer.bytes;
    if (reader->after_carriage_return && bytes[reader->used] == '\n')
        reader->used++;
    size_t end = reader->used;
    while (end < reader->buffer.size && bytes[end] != '\n' && bytes[end] != '\r')
        end++;
    hd_text_append(&reader->line, bytes + reader->used, end - reader->used);
    const bool is_whole = end < reader->buffer.size;
    reader->after_carriage_return = is_whole && bytes[end] == '\r';
    reader->used = end + is_whole;
    return is_whole;
}

static bool holds_instance(const hd_text *line)
{
    const char *at = line->bytes;
    while (hd_text_space(at))
        at += hd_text_space(at);
    return at < line->bytes + line->size && *at != '#' && strcmp(at, "\x1A") != 0;
}

/* Reads until a line is in hand, the input ends or, unless it may wait, the input runs dry. */
static void advance(hd_line_reader *reader, bool may_wait)
{
    if (reader->line_state == HD_LINE_TAKEN)
        reader->line.size = 0, reader->line_state = HD_LINE_PARTIAL;
    while (reader->line_state == HD_LINE_PARTIAL && !reader->fault) {
        if (reader->used == reader->buffer.size && !reader->ended) {
            if (!may_wait && poll(&(struct pollfd){reader->descriptor, POLLIN, 0}, 1, 0) <= 0)
                return;
            reader->used = reader->buffer.size = 0;
            read_block(reader);
            continue;
        }
        const bool is_last = reader->used == reader->buffer.size;
        if (is_last && reader->line.size == 0)
            return;
        if (!is_last && !extend_line(reader))
            continue;
        reader->number++;
        if (holds_instance(&reader->line))
            reader->line_state = HD_LINE_WHOLE;
        else
            reader->line.size = 0;
    }
}

bool hd_line_reader_is_ready(hd_line_reader *reader)
{
    advance(reader, false);
    return reader->line_state == HD_LINE_WHOLE || reader->ended;
}

bool hd_line_reader_next(hd_line_reader *reader)
{
    advance(reader, true);
    if (reader->line_state != HD_LINE_WHOLE)
        return false;
    reader->line_state = HD_LINE_TAKEN;
    return true;
}

bool hd_line_reader_fail(const hd_line_reader *reader, hd_error *error)
{
    if (reader->fault == EFBIG)
        return hd_fail(error, "%s:%d: over the file size limit of %d MB", reader->label,
                       reader->number + 1, HD_MAX_FILE_BYTES >> 20);
    return hd_fail(error, "%s: cannot read: %s", reader->label, strerror(reader->fault));
}

void hd_line_reader_close(hd_line_reader *reader)
{
    if (reader->descriptor > STDIN_FILENO)
        close(reader->descriptor);
    hd_text_clear(&reader->buffer);
    hd_text_clear(&reader->line);
    reader->descriptor = -1;
}
