import type { Assembly } from './assembly/assembly.js';
import { finishAssembly } from './assembly/finish.js';
import { ERROR, WARNING } from './diagnostic.js';
import { MacroProcessor } from './macros/processor.js';
import type { SystemFacts } from './macros/system-variables.js';
import type { Members } from './source/copy-members.js';
import type { SourceStatement } from './source/source-statement.js';
import { FatalError } from './source/statement-error.js';

/** Runs both passes over one program. False if there is none, or if the assembly stopped at a limit. */
export function runPasses(
  assembly: Assembly,
  source: readonly SourceStatement[],
  members: Members,
  given: Pick<SystemFacts, 'fileName' | 'sysparm'>,
): boolean {
  const { reporter, statements } = assembly;
  const nextStatementNumber = (): number => statements.length + 1;
  const facts = { ...given, started: new Date(), highestNoteSeverity: 0, nextStatementNumber };
  let firstPass: MacroProcessor | undefined;
  try {
    firstPass = new MacroProcessor(assembly, members, facts, source);
    firstPass.run();
    const last = statements.findLast((statement) => !statement.source.comment);
    if (last === undefined) {
      reporter.reportOnFile('The source has no statements', ERROR);
      return false;
    }
    if (assembly.end === undefined) {
      reporter.report(last, 'The source has no END statement', WARNING);
    }
    firstPass = undefined;
    finishAssembly(assembly, last);
    return true;
  } catch (error) {
    if (!(error instanceof FatalError)) {
      throw error;
    }
    reporter.reportFatal(firstPass?.place, error.message);
    return false;
  }
}
