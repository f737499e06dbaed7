package org.telaio.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.telaio.analysis.engine.AtomicFile;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;

/** A file's text, with the encoding in which to save it again. Line ends are kept as they are. */
public record TextFile(String text, Charset charset, boolean byteOrderMark) {
  private static final int MOST_BYTES = 64 << 20;
  private static final int SAMPLED = 4096;
  private static final char MARK = '\uFEFF';

  public static TextFile inUtf8(String text) {
    return new TextFile(text, StandardCharsets.UTF_8, false);
  }

  /** Throws a {@link Refusal} that says why a file cannot be read. */
  public static TextFile read(Path path) {
    return decode(bytesOf(path));
  }

  /** Likewise, for a file that names its own encoding. */
  public static byte[] bytesOf(Path path) {
    try {
      if (Files.isDirectory(path)) {
        throw unreadable("This is a folder. Name a .telaio file in it.");
      }
      // A pipe or a device has no size to ask for.
      try (InputStream in = Files.newInputStream(path)) {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
          throw unreadable("The file is larger than 64 MB, which is the most that Telaio reads.");
        }
        return bytes;
      }
    } catch (NoSuchFileException e) {
      throw unreadable("There is no such file. Check its name and folder.");
    } catch (IOException e) {
      throw unreadable("The file cannot be read. Check its permissions.");
    }
  }

  private static Refusal unreadable(String message) {
    return Refusal.badInput("unreadable-file", message, Source.NONE);
  }

  public static TextFile decode(byte[] bytes) {
    for (Charset charset : candidates(bytes)) {
      Optional<String> text = decode(bytes, charset).filter(TextFile::isText);
      if (text.isPresent()) {
        boolean marked = text.get().indexOf(MARK) == 0;
        return new TextFile(text.get().substring(marked ? 1 : 0), charset, marked);
      }
    }
    throw unreadable("This is not a text file. Save it as text, in UTF-8.");
  }

  /** Windows-1252 takes nearly any bytes, so control characters must tell. */
  private static boolean isText(String decoded) {
    long controls =
        decoded.chars().limit(SAMPLED).filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return decoded.indexOf(0) < 0 && controls <= 2 + Math.min(decoded.length(), SAMPLED) / 50;
  }

  private static List<Charset> candidates(byte[] bytes) {
    if (bytes.length >= 2
        && (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE || bytes[0] != 0 && bytes[1] == 0)) {
      return List.of(StandardCharsets.UTF_16LE);
    }
    if (bytes.length >= 2
        && (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF || bytes[0] == 0 && bytes[1] != 0)) {
      return List.of(StandardCharsets.UTF_16BE);
    }
    return List.of(StandardCharsets.UTF_8, Charset.forName("windows-1252"));
  }

  private static Optional<String> decode(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Other text in the same encoding, or in UTF-8 if that one cannot hold it. */
  public TextFile with(String other) {
    return charset.newEncoder().canEncode(other)
        ? new TextFile(other, charset, byteOrderMark)
        : inUtf8(other);
  }

  /** A failure leaves the old file whole. */
  public void write(Path path) throws IOException {
    boolean exists = Files.exists(path);
    Path target = exists ? path.toRealPath() : path.toAbsolutePath();
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    AtomicFile.write(
        target, ((byteOrderMark ? String.valueOf(MARK) : "") + text).getBytes(charset));
  }
}
