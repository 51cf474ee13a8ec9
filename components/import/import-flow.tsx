import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { Applied } from '@/lib/imports/apply-import';
import type { KindName } from '@/lib/imports/preview';
import type { ChosenFile } from './file/chosen-file';
import { FileCard } from './file/file-card';
import { FilePicker } from './file/file-picker';
import { useDropping } from './file/use-dropping';
import { FocusedNotice } from './focused-notice';
import { ColumnMapper } from './preview/column-mapper';
import { OtherKindNotice } from './preview/other-kind-notice';
import { PreviewCard } from './preview/preview-card';
import { PreviewNotes } from './preview/preview-notes';
import { type NextSteps, ResultCard } from './result-card';
import { TroubleNotice } from './trouble-notice';
import { useImport } from './use-import';

export const HOSPITAL_LABEL = 'Hospital for rows that name none';

interface Props {
  kind: KindName;
  /** Of the route that takes the file. */
  address: string;
  template: string;
  advice: string;
  /** To preview at once. */
  firstFile?: ChosenFile;
  /** For a file that turns out to be of another kind. */
  onOtherKind?(kind: KindName, file: ChosenFile): void;
  renderHospitalField?(onChange: (hospitalId?: number) => void): ReactNode;
  findNextSteps(applied: Applied): NextSteps;
}

/** Choose a file, see what it would do, and apply it. The office and the hospitals' managers share it. */
export function ImportFlow(props: Props): ReactNode {
  const { kind, address, template, advice, firstFile } = props;
  const { onOtherKind, renderHospitalField, findNextSteps } = props;

  const importing = useImport(kind, address, firstFile);
  const { order, previewed, work, trouble, remark, applied, choose, revise, startOver } = importing;
  const isDragging = useDropping(choose);

  const troubleNotice = trouble && <TroubleNotice trouble={trouble} onRetry={() => revise()} />;

  if (!order) {
    return (
      <>
        {troubleNotice}
        <FilePicker
          noun={kind}
          advice={advice}
          template={template}
          isDragging={isDragging}
          onChoose={choose}
        />
      </>
    );
  }

  const { file, mapping } = order;

  if (applied) {
    return (
      <ResultCard
        fileName={file.name}
        applied={applied}
        wrongRows={previewed?.wrongRows}
        next={findNextSteps(applied)}
        onStartOver={startOver}
      />
    );
  }

  const preview = previewed?.preview;
  const isApplying = work?.step === 'applying';
  const likelier = trouble ? trouble.likelier : preview?.likelier;

  return (
    <>
      <FileCard file={file} importing={importing} isDragging={isDragging}>
        {renderHospitalField && (preview || order.hospitalId !== undefined) && (
          <fieldset disabled={isApplying} className="min-w-0 sm:max-w-sm">
            {renderHospitalField((hospitalId) => revise({ hospitalId }))}
          </fieldset>
        )}
      </FileCard>

      {likelier && onOtherKind && !isApplying ? (
        <OtherKindNotice asked={kind} likelier={likelier} onSwitch={() => onOtherKind(likelier, file)} />
      ) : (
        troubleNotice
      )}
      {remark && <FocusedNotice tone="warning">{remark}</FocusedNotice>}
      {preview?.obstacle && <Notice tone="warning">{preview.obstacle}</Notice>}

      {preview && (
        <ColumnMapper
          preview={preview}
          mapping={mapping}
          disabled={isApplying}
          onChange={(next) => revise({ mapping: next })}
        />
      )}

      {preview?.obstacle && <PreviewNotes preview={preview} />}
      {previewed && !preview?.obstacle && (
        // What was ticked or filtered was about one preview, and does not carry over to another.
        <PreviewCard
          key={previewed.preview.stamp}
          fileName={file.name}
          previewed={previewed}
          importing={importing}
        />
      )}
      {!previewed && work && <div aria-hidden className="h-64 animate-pulse rounded-card bg-sunken" />}
    </>
  );
}
