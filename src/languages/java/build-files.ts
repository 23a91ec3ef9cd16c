/**
 * Reads what the files of Maven, Gradle and sbt say of a project: its name, and which modules it publishes.
 * @module
 */
import { posix } from 'node:path';
import type { FileHeader, ModuleHost } from '../../extract/module-rules.js';
import { getOrCreate } from '../../model/collections.js';
import { elementText, foldersAround, withoutXmlComments } from '../package-modules.js';

/** The sections of a POM in which a `<name>` or an `<artifactId>` is that of something else. */
const otherSections =
  `parent licenses developers contributors organization mailingLists repositories pluginRepositories
  distributionManagement dependencyManagement dependencies build reporting profiles properties`.split(/\s+/);

/** What a build adds to the name of the project that only gathers its modules, as in `okio-parent`. */
const parentSuffix = /[ :(_-]{1,4}(?:parent|root|project|aggregator)(?: pom)?\)?$/i;

/** The project's name, from the build file at its root. */
export function findProjectName(host: ModuleHost): string | undefined {
  const settings = host.readText('settings.gradle.kts') ?? host.readText('settings.gradle') ?? '';
  const name =
    nameInPom(host.readText('pom.xml') ?? '') ??
    /\brootProject\.name\s*=\s*["']([^"'$\n]+)["']/.exec(settings)?.[1] ??
    /\bname\s*:=\s*"([^"\n]+)"/.exec(host.readText('build.sbt') ?? '')?.[1];
  return name?.replace(parentSuffix, '');
}

function nameInPom(pom: string): string | undefined {
  const own = otherSections.reduce(withoutSection, withoutXmlComments(pom));
  const names = [elementText(own, 'name'), elementText(own, 'artifactId')];
  return names.find((name) => name && !name.includes('${'));
}

/** Some XML without the elements of a name. */
function withoutSection(xml: string, name: string): string {
  return xml.replace(new RegExp(`<${name}>[^]*?(?:</${name}>|$)`, 'g'), '');
}

/**
 * Makes the test of whether Maven runs a plugin for the module that holds a source.
 * @param plugin The middle of its name: `javadoc` for `maven-javadoc-plugin`.
 */
export function runsMavenPlugin(host: ModuleHost, plugin: string): (file: FileHeader) => boolean {
  const results = new Map<string, boolean>();
  return ({ path }) => {
    const src = `/${path}`.indexOf('/src/');
    const pomPath = `${path.slice(0, Math.max(0, src))}pom.xml`;
    return getOrCreate(results, pomPath, () => !isSkipped(pomsFrom(host, pomPath), plugin));
  };
}

/** A module's POM and those in the folders above it, which are taken for its parents. Profiles are left out. */
function pomsFrom(host: ModuleHost, pomPath: string): string[] {
  if (host.readText(pomPath) === undefined) return [];
  return foldersAround(pomPath)
    .flatMap((folder) => host.readText(posix.join(folder, 'pom.xml')) ?? [])
    .map((pom) => withoutSection(withoutXmlComments(pom), 'profiles'));
}

function isSkipped(poms: readonly string[], plugin: string): boolean {
  const configurations = poms.flatMap((pom) =>
    pom.split('<plugin>').flatMap((text) => {
      const [own = ''] = text.split('</plugin>');
      return elementText(own, 'artifactId') === `maven-${plugin}-plugin`
        ? withoutSection(own, 'executions')
        : [];
    }),
  );
  const skip = elementText(configurations.join(''), 'skip') ?? `\${maven.${plugin}.skip}`;
  const property = /^\$\{(.+)\}$/.exec(skip)?.[1];
  return (property ? elementText(poms.join(''), property) : skip) === 'true';
}
