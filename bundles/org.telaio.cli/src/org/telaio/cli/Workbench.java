package org.telaio.cli;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Starts the workbench from an installation that may be read-only. The launcher puts only this
 * bundle on the class path, and names the folders in system properties.
 */
public final class Workbench {
  private static final List<String> CONFIGURATION =
      List.of("config.ini", "org.eclipse.equinox.simpleconfigurator/bundles.info");

  /** Held until the process ends. */
  private static final List<FileChannel> LOCKS = new ArrayList<>();

  private Workbench() {}

  public static void main(String[] arguments) throws ReflectiveOperationException, IOException {
    PluginFolders plugins = PluginFolders.in(arguments);
    plugins.fault().ifPresent(fault -> refuse("telaio", fault));
    for (String file : plugins.otherArguments()) {
      if (!new File(file).isFile()) {
        refuse(file + ":1:1", "There is no such file. Check its name and folder.");
      }
    }
    if (System.getProperty("os.name").equals("Linux")
        && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty())) {
      refuse(
          "telaio",
          "The workbench needs a display, and there is none. For the command line, see: telaio --help");
    }
    Path home = Path.of(System.getProperty("telaio.home"));
    List<String> words = new ArrayList<>(List.of("-nosplash", "-clean", "-clearPersistedState"));
    words.addAll(List.of("-data", address(writable("telaio.state", "XDG_STATE_HOME"))));
    words.addAll(List.of("-configuration", address(configuration(home))));
    plugins
        .paths()
        .forEach(
            folder ->
                words.addAll(List.of(PluginFolders.OPTION, folder.toAbsolutePath().toString())));
    words.add("--open");
    plugins.otherArguments().forEach(file -> words.add(Path.of(file).toAbsolutePath().toString()));
    System.setProperty("osgi.install.area", address(home));
    System.setProperty("osgi.configuration.cascaded", "false");
    launch(home, words);
  }

  /** Equinox takes its addresses unescaped. */
  private static String address(Path folder) {
    String path = folder.toAbsolutePath().toString().replace(File.separatorChar, '/');
    return "file:" + (path.startsWith("/") ? "" : "/") + path + "/";
  }

  private static Path writable(String property, String variable) {
    File folder = new File(System.getProperty(property));
    if (!(folder.mkdirs() || folder.isDirectory()) || !folder.canWrite()) {
      refuse(
          "telaio",
          "The workbench cannot write to "
              + folder
              + ". Make that folder writable, or name another in "
              + variable
              + ".");
    }
    return folder.toPath();
  }

  /**
   * OSGi keeps its installed bundles in this folder, so each running workbench gets one of its own,
   * filled afresh. The settings are elsewhere, and shared.
   */
  private static Path configuration(Path home) throws IOException {
    Path cache = writable("telaio.cache", "XDG_CACHE_HOME");
    for (int slot = 1; ; slot++) {
      Path folder = Files.createDirectories(cache.resolve("workbench-" + slot));
      FileChannel lock =
          FileChannel.open(
              folder.resolve("in-use"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      LOCKS.add(lock);
      if (lock.tryLock() != null) {
        for (String file : CONFIGURATION) {
          Files.createDirectories(folder.resolve(file).getParent());
          // Not a copy, which would be read-only as well.
          Files.write(
              folder.resolve(file),
              Files.readAllBytes(home.resolve("configuration").resolve(file)));
        }
        return folder;
      }
    }
  }

  private static void launch(Path home, List<String> words)
      throws ReflectiveOperationException, IOException {
    try (DirectoryStream<Path> found =
            Files.newDirectoryStream(
                home.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar");
        URLClassLoader loader =
            new URLClassLoader(new URL[] {found.iterator().next().toUri().toURL()})) {
      loader
          .loadClass("org.eclipse.equinox.launcher.Main")
          .getMethod("main", String[].class)
          .invoke(null, (Object) words.toArray(String[]::new));
    }
  }

  private static void refuse(String place, String message) {
    System.err.println(place + ": error: " + message);
    System.exit(Console.BAD_INPUT);
  }
}
