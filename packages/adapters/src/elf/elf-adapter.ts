import { readFileSync, statSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { type Greeting, InputError, type Reply, type Request } from "@svconform/formats";
import {
  type Image,
  type ImageOptions,
  imageOptions,
  SignatureError,
  stateInOutput,
} from "@svconform/images";
import type { Adapter, Device } from "@svconform/runner";
import type { State } from "@svconform/spec-model";
import { answerByImage, ILLEGAL_INSTRUCTION, imageGreeting } from "../imaging/answer";
import { ImageCommand } from "../imaging/image-command";
import { inTemporaryFolder } from "../imaging/temporary-folder";
import { Child } from "../process/child";

/** Room for a talkative testbench. */
const LARGEST_OUTPUT = 64 << 20;
const TOO_LARGE = `over ${LARGEST_OUTPUT >> 20} MiB`;
/** How a shell reports that its command died of SIGILL. */
const SHELL_STATUS_ILLEGAL = 128 + constants.signals.SIGILL;

export interface ElfOptions extends Partial<ImageOptions> {
  command: string;
}

function readSignatureFile(path: string): Buffer {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error("the command wrote no {signature} file");
  if (stats.size > LARGEST_OUTPUT) throw new Error(`the command's {signature} file is ${TOO_LARGE}`);
  return readFileSync(path);
}

class ElfDevice implements Device {
  readonly greeting: Greeting;
  private child?: Child;

  constructor(
    private readonly command: ImageCommand,
    private readonly options: ImageOptions,
  ) {
    this.greeting = imageGreeting(command.name, "elf", options);
  }

  ask(request: Request): Promise<Reply> {
    return answerByImage(request, this.options, (image) =>
      inTemporaryFolder((folder) => this.run(image, folder)),
    );
  }

  async stop(): Promise<void> {
    await this.child?.stop();
  }

  log(): string {
    return this.child?.log() ?? "";
  }

  private async run(image: Image, folder: string): Promise<State> {
    const signature = join(folder, "signature");
    const writesFile = this.command.mentions("signature");
    const child = new Child(this.command.prepare(folder, image, { signature }));
    this.child = child;
    // Its input stays open and silent: a simulated console may take the end of it for a reason to quit.

    const output: Buffer[] = [];
    let size = 0;
    child.output.on("data", (piece: Buffer) => {
      if (writesFile || size > LARGEST_OUTPUT) return;
      output.push(piece);
      size += piece.length;
      if (size > LARGEST_OUTPUT) void child.stop();
    });

    const { started, status, signal, description } = await child.ended;
    if (size > LARGEST_OUTPUT) throw new Error(`the command printed ${TOO_LARGE}`);
    if (signal === "SIGILL" || status === SHELL_STATUS_ILLEGAL) throw new SignatureError(ILLEGAL_INSTRUCTION);
    if (status !== 0) throw new Error(started ? `the command ${description}` : description);
    try {
      return stateInOutput(writesFile ? readSignatureFile(signature) : Buffer.concat(output), image);
    } catch (cause) {
      // As a plain error, it is reported with the command's standard error.
      throw new Error((cause as Error).message);
    }
  }
}

/** Runs a command on each vector's image, and reads the signature from its output or from `{signature}`. */
export function elfAdapter({ command, ...given }: ElfOptions): Adapter {
  const imageCommand = new ImageCommand(command);
  if (!imageCommand.takesImage) {
    throw new InputError(
      "--command must say where the image goes, with {elf}, {bin}, {hex} or {asm}, as in 'qemu-ppc64le {elf}'",
    );
  }
  const options = imageOptions(given);
  return {
    start(): Device {
      imageCommand.requireProgram();
      return new ElfDevice(imageCommand, options);
    },
  };
}
