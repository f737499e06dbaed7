package org.telaio.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** The option {@code --plugins}. It is read ahead of the others, which need the plug-ins loaded. */
record PluginFolders(List<String> folders, List<String> otherArguments) {
  static final String OPTION = "--plugins";

  static PluginFolders in(String... arguments) {
    List<String> folders = new ArrayList<>();
    List<String> others = new ArrayList<>();
    Iterator<String> words = List.of(arguments).iterator();
    while (words.hasNext()) {
      String word = words.next();
      if (word.equals("--")) {
        others.add(word);
        words.forEachRemaining(others::add);
      } else if (word.equals(OPTION)) {
        folders.add(words.hasNext() ? words.next() : "");
      } else if (word.startsWith(OPTION + "=")) {
        folders.add(word.substring(OPTION.length() + 1));
      } else {
        others.add(word);
      }
    }
    return new PluginFolders(folders, others);
  }

  /** What is wrong with the option, if anything. */
  Optional<String> fault() {
    for (String folder : folders) {
      if (folder.isEmpty()) {
        return Optional.of(OPTION + " needs a folder after it.");
      }
      if (!new File(folder).exists()) {
        return Optional.of(
            "There is no folder " + folder + ", which " + OPTION + " names. Check its name.");
      }
    }
    return Optional.empty();
  }

  List<Path> paths() {
    return folders.stream().map(Path::of).toList();
  }
}
