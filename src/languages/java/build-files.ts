/**
 * Reads what the files of Maven, Gradle and sbt say of a project: its name, and which modules and packages it has docs of.
 * @module
 */
import { posix } from 'node:path';
import type { FileHeader, ModuleHost } from '../../extract/module-rules.js';
import { getOrCreate } from '../../model/collections.js';
import { foldersAround } from '../folders.js';
import { elementText, withoutXmlComments } from '../manifests.js';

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

/** Its group is the body of a Dokka block that is about some packages. */
const dokkaPackageOption = /\bperPackageOption\s*\{([^{}]{0,500})\}/g;

/**
 * The packages that the root's build file keeps out of Javadoc or Dokka, as patterns in which `*` stands for any text.
 * Of Dokka's regular expressions, only those are understood that have nothing special but dots and `.*`.
 */
export function findSuppressedPackages(host: ModuleHost): string[] {
  const pom = withoutXmlComments(host.readText('pom.xml') ?? '');
  const excluded = elementText(pom, 'excludePackageNames')?.match(/[\w.*]+/g) ?? [];
  const script = host.readText('build.gradle.kts') ?? host.readText('build.gradle') ?? '';
  const suppressed = [...script.matchAll(dokkaPackageOption)]
    .filter(([, body = '']) => /\bsuppress(?:\.set\(| ?= ?)true/.test(body))
    .flatMap(([, body = '']) => /\bmatchingRegex(?:\.set\(| ?= ?)["']+([\w.*\\]+)["']/.exec(body)?.[1] ?? [])
    .map((regex) => regex.replaceAll('.*', '*').replaceAll('\\', ''));
  // Maven's `*.internal` leaves out the packages below those too. A pattern for all comes with exceptions to it.
  const ofMaven = excluded.flatMap((name) => (name.startsWith('*') ? [name, `${name}.*`] : name));
  return [...ofMaven, ...suppressed].filter((pattern) => pattern !== '*');
}

/** Whether a package's name fits a pattern in which `*` stands for any text. */
export function matchesPackage(pattern: string, name: string): boolean {
  const [first = '', ...parts] = pattern.split('*');
  const last = parts.pop();
  if (last === undefined) return name === first;
  let end = first.length;
  for (const part of parts) {
    const start = name.indexOf(part, end);
    if (start === -1) return false;
    end = start + part.length;
  }
  return name.startsWith(first) && name.slice(end).endsWith(last);
}
